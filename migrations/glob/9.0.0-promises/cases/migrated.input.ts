import { Glob, type GlobOptions, glob, globSync } from 'glob';

export const find = async (options: GlobOptions) => [await glob('*', options), globSync('*'), new Glob('*', {})];

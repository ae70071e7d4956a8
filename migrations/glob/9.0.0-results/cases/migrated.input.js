import { glob, globSync } from 'glob';

export const found = [await glob('src/*/', { cwd: 'app' }), globSync('./*.js')];

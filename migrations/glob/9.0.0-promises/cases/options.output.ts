import glob from 'glob';
import type { GlobOptionsWithFileTypesUnset } from 'glob';

const find = glob;
const options: GlobOptionsWithFileTypesUnset = { dot: true };

export const all = [
  find('*.js'),
  glob.sync('*.js', { dot: true }),
  glob.sync('*.js', { nonull: true }),
  glob.sync('*.js', options),
];

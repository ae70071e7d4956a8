import { promisify } from 'util';
import glob from 'glob';

const find = promisify(glob);
const options: glob.IOptions = { dot: true };

export const all = [
  find('*.js', { nosort: true, silent: true }),
  glob.sync('*.js', { strict: false, dot: true, nonull: false }),
  glob.sync('*.js', { nonull: true }),
  glob.sync('*.js', options),
];

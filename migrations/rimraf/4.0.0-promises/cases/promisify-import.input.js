import { promisify } from 'node:util';
import rimraf from 'rimraf';

export const remove = promisify(rimraf);
export const clean = () => promisify(rimraf)('tmp');

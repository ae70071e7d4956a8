import { rimraf, rimrafSync } from 'rimraf';

const options = { maxRetries: 2 };
rimraf('a', options);
rimrafSync('b');
export const clean = async (folder, more) => await rimraf(folder, more);

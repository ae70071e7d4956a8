import { type RimrafOptions, rimraf as remove } from 'rimraf';

export const clean = (options: RimrafOptions) => remove('a', options);
remove.sync('b');

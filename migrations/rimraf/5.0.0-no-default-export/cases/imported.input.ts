import remove, { type RimrafOptions } from 'rimraf';

export const clean = (options: RimrafOptions) => remove('a', options);
remove.sync('b');

import glob from 'glob';

export type Search = Parameters<typeof glob.sync>;
export type Finder = typeof glob.sync;

import glob from 'glob';

export const files = glob.sync('*.js');

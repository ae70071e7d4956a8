import rimraf from 'rimraf';

export const remove = rimraf;
export const clean = () => rimraf('tmp');

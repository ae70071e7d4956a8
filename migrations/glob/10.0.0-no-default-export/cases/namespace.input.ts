import * as glob from 'glob';

export const files = [glob('*.js'), glob.sync('*.ts')];

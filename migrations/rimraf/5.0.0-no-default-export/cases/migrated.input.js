const rimraf = require('rimraf');
const { rimraf: remove } = require('rimraf');

rimraf.sync('a');
rimraf.rimraf('b').then(() => remove('c'));

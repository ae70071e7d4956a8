const { rimraf } = require('rimraf');

const remove = rimraf;
rimraf.sync('a');
module.exports = [remove('b'), require('rimraf').rimraf('c')];

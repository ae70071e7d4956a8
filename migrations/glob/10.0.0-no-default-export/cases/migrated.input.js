const glob = require('glob');

module.exports = [glob.sync('*.js'), glob.glob('*.ts')];

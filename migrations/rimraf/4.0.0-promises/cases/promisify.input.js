const util = require('util');
const rimraf = util.promisify(require('rimraf'));
const stat = util.promisify(require('fs').stat);

module.exports = () => rimraf('tmp').then(() => stat('.'));

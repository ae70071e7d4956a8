const { mkdtempSync } = require('fs');
const path = require('path');
const rimraf = require('rimraf');

const scratch = mkdtempSync('scratch');

exports.remove = (target) => rimraf.sync(target);
rimraf.sync('logs/[0-9].log');
rimraf.sync(path.join(scratch, 'out'));
rimraf.sync(path.resolve(__dirname, 'dist'));
rimraf.sync(process.argv[2], { glob: false });
exports.empty = (options) => rimraf.sync(path.join(options.outDir, 'old'));

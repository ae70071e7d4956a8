const glob = require('glob');

const sheets = (pattern) => glob.sync(pattern).sort();
const mixed = (pattern) => glob.sync(pattern).sort();

exports.found = [sheets('./css/*.css'), sheets('./themes/*.css'), mixed('./a/*'), mixed('b/*')];
exports.depth = glob.sync('**/', { cwd: 'docs' }).length;
exports.magic = [glob.hasMagic(process.argv[2]), glob.hasMagic('{a,b}', { dot: true }), glob.hasMagic('*.md')];

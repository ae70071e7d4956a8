const glob = require('glob');

const sheets = (pattern) => glob.sync(pattern, { dotRelative: true }).sort();
const mixed = (pattern) => glob.sync(pattern).sort();

exports.found = [sheets('./css/*.css'), sheets('./themes/*.css'), mixed('./a/*'), mixed('b/*')];
exports.depth = glob.sync('**/', { cwd: 'docs', mark: true }).length;
exports.magic = [glob.hasMagic(process.argv[2], { magicalBraces: true }), glob.hasMagic('{a,b}', { dot: true, magicalBraces: true }), glob.hasMagic('*.md')];

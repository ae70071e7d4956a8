const glob = require('glob');

exports.first = glob.sync('*.js').sort((a, b) => a.localeCompare(b, 'en'))[0];
exports.count = glob.sync('*.js').length;
exports.sorted = glob.sync('*.js').map(String).sort();
exports.any = glob.sync('*.js', { nosort: true });
const found = glob.sync('*.js');
exports.hasIndex = found.includes('index.js');
exports.either = (nosort) => glob.sync('*.js', { nosort });
glob('*.js', (error, matches) => console.log(matches));
exports.names = glob
  .sync('*.js')
  .sort((a, b) => a.localeCompare(b, 'en'))
  .map(String);

const glob = require('util').promisify(require('glob'));

exports.folders = () => glob('src/*/', { mark: true }).then((matches) => matches.sort((a, b) => a.localeCompare(b, 'en')));
exports.load = async () => {
  for (const path of (await glob('*.js', { realpath: true, absolute: true })).sort((a, b) => a.localeCompare(b, 'en'))) require(path);
  return (await glob('*.json')).sort((a, b) => a.localeCompare(b, 'en'))[0];
};

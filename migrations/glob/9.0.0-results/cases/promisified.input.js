const glob = require('util').promisify(require('glob'));

exports.folders = () => glob('src/*/');
exports.load = async () => {
  for (const path of await glob('*.js', { realpath: true })) require(path);
  return (await glob('*.json'))[0];
};

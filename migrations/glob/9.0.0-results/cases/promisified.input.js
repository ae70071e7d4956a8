const glob = require('util').promisify(require('glob'));

exports.folders = () => glob('src/*/');

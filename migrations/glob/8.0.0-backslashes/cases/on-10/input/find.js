const path = require('path');
const glob = require('glob');

glob.sync(path.join(__dirname, '*.js'));
glob.sync(path.join(__dirname, '*.js'), { dot: true });
glob.sync(path.join(__dirname, '\\[id\\].js'));
glob.sync(path.join(__dirname, process.argv[2]));

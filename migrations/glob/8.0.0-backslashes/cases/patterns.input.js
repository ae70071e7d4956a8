const path = require('path');
const glob = require('glob');

glob.sync(path.join('src', '*.js'));
glob.sync(`${__dirname}/*.js`);
glob.sync(path.posix.join('src', '*.js'));
glob.sync('*.js', { cwd: path.join(__dirname, 'src') });
glob.sync(path.join('src', '*.js'), { windowsPathsNoEscape: true });

const path = require('path');
const rimraf = require('rimraf');

const LOGS = 'logs/*.log';
const shared = { maxRetries: 2 };

rimraf.sync(LOGS, { glob: true });
rimraf.sync(`${process.argv[2]}/{a,b}`, { maxRetries: 2, glob: true });
rimraf.sync(path.join(__dirname, 'out', 'chunk*'), { glob: { windowsPathsNoEscape: true } });
rimraf.sync('tmp/*', shared);
rimraf.sync('dist');
rimraf.sync('pages/[id].js');

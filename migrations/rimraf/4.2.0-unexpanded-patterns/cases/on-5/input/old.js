const rimraf = require('rimraf');

const shared = { maxRetries: 2 };

rimraf('logs/*.log');
rimraf('tmp/*', shared);
rimraf.sync('cache/*');

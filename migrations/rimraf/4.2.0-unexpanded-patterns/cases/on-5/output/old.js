const rimraf = require('rimraf');

const shared = { maxRetries: 2 };

rimraf('logs/*.log', { glob: true });
rimraf('tmp/*', shared);
rimraf.sync('cache/*');

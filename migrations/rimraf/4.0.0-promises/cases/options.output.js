const rimraf = require('rimraf');

rimraf.sync('a*', { glob: false, maxRetries: 5 });
rimraf.sync('b', { emfileWait: 10 });

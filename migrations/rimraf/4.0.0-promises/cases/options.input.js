const rimraf = require('rimraf');

rimraf.sync('a*', { disableGlob: true, maxBusyTries: 5 });
rimraf.sync('b', { emfileWait: 10 });

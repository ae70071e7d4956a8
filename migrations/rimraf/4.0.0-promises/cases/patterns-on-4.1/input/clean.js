const rimraf = require('rimraf');

rimraf.sync('logs/*.log');
rimraf.sync('logs');

const globSync = require('glob/sync');

const glob = require('glob');

glob.sync('./src/*.js').sort();
glob.sync('./src/*/', { nosort: true });

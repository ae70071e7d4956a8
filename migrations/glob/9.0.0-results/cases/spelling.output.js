const glob = require('glob');

const shared = { nosort: true };

glob.sync('./src/*.js').sort();
glob.sync('./src/*/', { nosort: true });
glob.sync('*.js', { realpath: true, absolute: true }).sort();
glob.sync('./src/*.js', { absolute: true }).sort();
glob.sync('./src/*.js', shared);
glob.sync('**', shared);

const glob = require('glob');

glob.sync('./src/*.js', { dotRelative: true }).sort();
glob.sync('./src/*/', { nosort: true, dotRelative: true, mark: true });

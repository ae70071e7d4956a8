import rimraf from 'rimraf';

rimraf.sync('cache/*');

const rimraf = require('rimraf');

const OUTPUTS = ['dist', '**/*.map'];

OUTPUTS.forEach((path) => rimraf.sync(path, { glob: true }));
for (const folder of ['dist', 'build']) rimraf.sync(folder);

const command = require.resolve('rimraf/bin');

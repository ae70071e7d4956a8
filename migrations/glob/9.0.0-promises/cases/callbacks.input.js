const glob = require('glob');

glob('*.js', (error, files) => console.log(error, files));
glob('*.js', { dot: true }, console.log);
new glob.Glob('*.js').on('match', console.log);
console.log(new glob.GlobSync('*.js').found);

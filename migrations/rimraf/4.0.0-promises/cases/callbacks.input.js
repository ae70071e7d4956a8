const rimraf = require('rimraf');

afterEach((done) => rimraf('tmp', done));

function clean(folder, options, whenGone) {
  rimraf(folder, (error) => {
    if (error) throw error;
    console.log('gone');
  });
  rimraf(folder, options, whenGone);
  rimraf(folder, whenGone);
}

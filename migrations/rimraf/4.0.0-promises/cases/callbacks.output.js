const rimraf = require('rimraf');

afterEach((done) => void rimraf('tmp').then(() => done(null), done));

function clean(folder, options, whenGone) {
  rimraf(folder).then(() => null, (error) => error).then((error) => {
    if (error) throw error;
    console.log('gone');
  });
  rimraf(folder, options).then(() => whenGone(null), whenGone);
  rimraf(folder, whenGone);
}

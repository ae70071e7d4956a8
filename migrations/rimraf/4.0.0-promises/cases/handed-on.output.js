const rimraf = require('rimraf');

const wanted = { stat: true };
exports.clear = (done) => {
  rimraf('out').then(() => done(null), done);
};

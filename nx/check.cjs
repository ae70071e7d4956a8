// Nx loads a plugin with `require`, which not every supported Node can do for an ES module.
module.exports = async (...args) => (await import('../dist/nx/check.js')).default(...args);

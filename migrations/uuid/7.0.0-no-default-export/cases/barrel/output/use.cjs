const { uuid } = require('./module.cjs');

console.log(uuid.v4(), uuid.v1());

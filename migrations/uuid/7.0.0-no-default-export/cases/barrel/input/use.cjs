const { uuid } = require('./module.cjs');

console.log(uuid(), uuid.v1());

const uuid = require('uuid');

exports.schema = { id: { type: String, default: uuid } };
exports.ids = Array.from({ length: 3 }, uuid);
exports.time = uuid.v1();

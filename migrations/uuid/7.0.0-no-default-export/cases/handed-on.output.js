const uuid = require('uuid');

exports.schema = { id: { type: String, default: uuid.v4 } };
exports.ids = Array.from({ length: 3 }, uuid.v4);
exports.time = uuid.v1();

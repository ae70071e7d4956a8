exports.uuid = require('uuid');

exports.id = require('uuid').v4();

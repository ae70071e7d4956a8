const uuid = require('uuid');
const both = require('uuid');

module.exports = [uuid(), both(), both.v1(), require('uuid')()];

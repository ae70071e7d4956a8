const { v4: uuid } = require('uuid');
const both = require('uuid');

module.exports = [uuid(), both.v4(), both.v1(), require('uuid').v4()];

const { User } = require('./schemas');
const { validate } = require('./validate');

module.exports = validate(User);

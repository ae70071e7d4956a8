const { z } = require('zod/v3');

module.exports = (input) => z.string().safeParse(input).error.errors;

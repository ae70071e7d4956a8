const { z } = require('zod');

exports.User = z.object({ name: z.string() });

globalThis.TextEncoder = require('node:util').TextEncoder;
globalThis.Response = require('undici').Response;

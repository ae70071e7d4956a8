const nextJest = require('next/jest');

module.exports = nextJest({ dir: '.' })({ roots: ['e2e'] });

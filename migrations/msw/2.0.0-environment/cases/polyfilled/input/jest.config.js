module.exports = { testEnvironment: 'jsdom', setupFiles: ['./globals.js'] };

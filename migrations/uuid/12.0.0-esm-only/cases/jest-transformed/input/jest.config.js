module.exports = { transformIgnorePatterns: ['/node_modules/(?!uuid/)'] };

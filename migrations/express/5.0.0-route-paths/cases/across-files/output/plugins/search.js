module.exports = (app) => app.get('/plugin/*', page);

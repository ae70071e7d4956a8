module.exports = function mount(app, show) {
  app
    .get('/shelves/:id', show)
    .get('/covers/:file(*)', show)
    .post('/shelves/:id?', show);
};

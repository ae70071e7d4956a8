module.exports = function (library) {
  library.get('/books{/:id}', page);
};

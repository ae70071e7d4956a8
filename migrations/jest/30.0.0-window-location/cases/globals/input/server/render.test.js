beforeEach(() => {
  Object.defineProperty(global, 'window', { value: {} });
  delete global.document;
});

beforeEach(() => {
  delete global.location;
  delete global.window.location;
  jest.spyOn(globalThis, 'window', 'get').mockReturnValue(undefined);
  Object.defineProperties(window, { top: { value: {} }, innerWidth: { value: 320 } });
  Object.defineProperty(global, 'navigator', { value: {} });
  Object.defineProperty(frame, 'window', { value: window });
});

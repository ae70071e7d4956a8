beforeEach(() => {
  delete (window as any).location;
  Object.defineProperty(window, 'location', { value: new URL('https://example.com') });
  Object.defineProperty(window, 'matchMedia', { value: jest.fn() });
  window.location.hash = '#top';
});

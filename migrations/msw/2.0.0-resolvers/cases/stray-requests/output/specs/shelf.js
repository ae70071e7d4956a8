export function check(seen, link) {
  expect(seen.lastRequest.url.pathname).toBe('/shelves');
  expect(seen.lastRequest.url.endsWith('/shelves')).toBe(true);
  expect(link.url.pathname).toBe('/shelves');
}

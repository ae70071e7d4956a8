test('rejects', () => {
  expect(response.body).toEqual({ code: 'invalid_type', expected: 'string', received: 'undefined', path: ['name'] });
  expect(response.text).toContain('String must contain at least 2 character(s)');
  expect(response.body).toEqual({ code: 'invalid_type', expected: 'string', path: ['name'] });
  expect(response.body).toEqual({ code: 'invalid_date', message: "The project's own" });
});

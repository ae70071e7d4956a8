test('zod 3', () => {
  expect(issues).toEqual([
    { code: 'invalid_type', expected: 'number', received: 'string', path: [], message: 'Expected number, received string' },
    { code: 'invalid_type', expected: 'number', received: 'nan', path: [], message: 'Expected number, received nan' },
    { code: 'invalid_type', expected: 'integer', received: 'float', path: [] },
    { code: 'invalid_type', expected: "'a' | 'b'", received: 'undefined', path: [], message: 'Required' },
    { code: 'invalid_string', validation: 'url', path: [], message: 'Invalid url' },
    { code: ZodIssueCode.too_small, type: 'array', minimum: 1, path: [], message: 'Pick one' },
    { code: 'unrecognized_keys', keys: ['a'], path: [], message: "Unrecognized key(s) in object: 'a'" },
    { code: 'invalid_union', unionErrors: [], path: [] },
  ]);
});

test('zod 4', () => {
  expect(issues).toEqual([
    { code: 'invalid_type', expected: 'date', received: 'Invalid Date', path: [] },
    { code: 'too_small', origin: 'array', minimum: 1, path: [] },
    { code: 'invalid_union', errors: [], path: [], message: 'Invalid input' },
  ]);
});

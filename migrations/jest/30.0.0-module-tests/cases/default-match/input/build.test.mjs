import test from 'node:test';

test('builds', () => {});

import { addDependenciesToPackageJson, readJson, updateJson, writeJson } from 'depmigrate/generators';
import { createTreeWithEmptyWorkspace } from 'depmigrate/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function updated(text, updater) {
  const tree = createTreeWithEmptyWorkspace();
  tree.write('a.json', Buffer.from(text));
  updateJson(tree, 'a.json', updater);
  return tree.read('a.json').toString();
}

test('updateJson keeps comments, line ends, the byte order mark and how numbers are spelt', () => {
  const lines = (...all) => `\ufeff${all.join('\r\n')}`;
  const before = lines('{', '\t// Why', '\t"a": 1.0, // One', '\t"gone": 2,', '\t"list": ["x", /* Last */ "z"],', '}');
  expect(updated(before, ({ a }) => ({ a, list: ['x', 'y', 'z'], more: { b: 1 } }))).toBe(
    lines(
      '{',
      '\t// Why',
      '\t"a": 1.0, // One',
      '\t"list": ["x", "y", /* Last */ "z"],',
      '\t"more": {',
      '\t\t"b": 1',
      '\t},',
      '}',
    ),
  );
});

test('updateJson puts keys in the order that the updater gives', () => {
  const text = '{ "exports": { "default": "./a.js" } }';
  expect(updated(text, ({ exports }) => ({ exports: { types: './a.d.ts', ...exports } }))).toBe(
    '{ "exports": { "types": "./a.d.ts", "default": "./a.js" } }',
  );
});

test('updateJson changes the one of two equal keys that counts', () => {
  expect(JSON.parse(updated('{ "a": 1, "b": 1, "a": 2 }', (json) => ({ ...json, a: 3 })))).toEqual({ a: 3, b: 1 });
});

test('updateJson refuses an updater that returns nothing', () => {
  expect(() => updated('{}', () => undefined)).toThrow('There is no JSON value to write to a.json.');
});

test('writeJson turns any value into any other', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, 'x', null),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c', '1'), tie('value'), { maxKeys: 4 }),
    ),
  }));
  const holds = (before, after, indentation) => {
    const tree = createTreeWithEmptyWorkspace();
    tree.write('a.json', `// Kept\n${JSON.stringify(before, null, indentation)}\n`);
    writeJson(tree, 'a.json', after);
    expect(JSON.stringify(readJson(tree, 'a.json'))).toBe(JSON.stringify(after));
    expect(tree.read('a.json', 'utf8')).toMatch(/^\/\/ Kept\n/);
  };
  fc.assert(fc.property(value, value, fc.constantFrom(0, 2), holds), { seed: 1, numRuns: 2000 });
});

test('addDependenciesToPackageJson adds in order, raises, and never lowers or moves', () => {
  const tree = createTreeWithEmptyWorkspace();
  writeJson(tree, 'package.json', {
    dependencies: { a: '^2.0.0', d: 'workspace:*' },
    devDependencies: { c: '^1.0.0' },
  });
  addDependenciesToPackageJson(
    tree,
    { a: '^1.0.0', b: '^1.0.0', c: '^2.0.0', d: '^9.0.0' },
    { b: '^1.0.0', e: 'latest' },
  );
  expect(JSON.stringify(readJson(tree, 'package.json'))).toBe(
    '{"dependencies":{"a":"^2.0.0","b":"^1.0.0","d":"workspace:*"},"devDependencies":{"c":"^2.0.0","e":"latest"}}',
  );
});

import {
  insertIntoNamedArrayInSource,
  removeFromNamedArrayInSource,
  removeFromNamedObjectInSource,
  replaceInNamedArrayInSource,
} from 'depmigrate/codemods';
import { Node } from 'ts-morph';
import { expect, test } from 'vitest';

const array = (elements) => `const list = [${elements}];`;
const SOURCE = array('a, f(b), c, d');
const isCall = (node) => Node.isCallExpression(node);

test.each([
  [undefined, 'x, a, f(b), c, d'],
  [{ index: 'first' }, 'x, a, f(b), c, d'],
  [{ index: 'start', relative: 'after' }, 'a, x, f(b), c, d'],
  [{ index: 'end', relative: 'before' }, 'a, f(b), c, d, x'],
  [{ index: 'last' }, 'a, f(b), c, d, x'],
  [{ relative: 'end' }, 'a, f(b), c, d, x'],
  [{ index: 2 }, 'a, f(b), x, c, d'],
  [{ index: 3, relative: 'after' }, 'a, f(b), c, d, x'],
  [{ index: 3, findElement: 'b' }, 'a, x, f(b), c, d'],
  [{ findElement: isCall, relative: 'after' }, 'a, f(b), x, c, d'],
  [{ abortIfFound: (list) => list.getElements().length > 4 }, 'x, a, f(b), c, d'],
])('inserts at %o', (insert, expected) => {
  expect(insertIntoNamedArrayInSource(SOURCE, { varId: 'list', code: 'x', insert })).toBe(array(expected));
});

test.each([
  [undefined, 'f(b), c, d', 'x, f(b), c, d'],
  [{ index: 'end' }, 'a, f(b), c', 'a, f(b), c, x'],
  [{ index: 9 }, 'a, f(b), c', 'a, f(b), c, x'],
  [{ index: -1 }, 'f(b), c, d', 'x, f(b), c, d'],
  [{ index: 0, findElement: 'b', relative: 'at' }, 'a, c, d', 'a, x, c, d'],
  [{ index: 2, relative: 'before' }, 'c, d', 'x, c, d'],
  [{ findElement: isCall, relative: 'after' }, 'a, f(b)', 'a, f(b), x'],
  [{ between: { startPos: 1, endPos: 2 } }, 'a, d', 'a, x, d'],
  [{ between: { startPos: isCall, endPos: 'd' } }, 'a', 'a, x'],
  [{ between: { startPos: 'start', endPos: 9 } }, '', 'x'],
])('removes and replaces %o', (selection, removed, replaced) => {
  expect(removeFromNamedArrayInSource(SOURCE, { varId: 'list', remove: selection })).toBe(array(removed));
  expect(replaceInNamedArrayInSource(SOURCE, { varId: 'list', code: 'x', replace: selection })).toBe(array(replaced));
});

test.each([{ findElement: 'nowhere' }, { findElement: () => false }, { abortIfFound: () => 'yes' }])(
  'an insert at %o changes nothing',
  (insert) => expect(insertIntoNamedArrayInSource(SOURCE, { varId: 'list', code: 'x', insert })).toBe(SOURCE),
);

test.each([
  { findElement: 'nowhere' },
  { index: 'start', relative: 'before' },
  { index: 'end', relative: 'after' },
  { between: { startPos: 0, endPos: 'nowhere' } },
])('the selection %o changes nothing', (selection) => {
  expect(removeFromNamedArrayInSource(SOURCE, { varId: 'list', remove: selection })).toBe(SOURCE);
  expect(replaceInNamedArrayInSource(SOURCE, { varId: 'list', code: 'x', replace: selection })).toBe(SOURCE);
});

test('an index out of range is an error, except in an empty list', () => {
  const options = { varId: 'list', code: 'x', insert: { index: 4 } };
  expect(() => insertIntoNamedArrayInSource(SOURCE, options)).toThrow(
    'insert.index 4 is out of range: the elements are 0 to 3.',
  );
  expect(insertIntoNamedArrayInSource(array(''), options)).toBe(array('x'));
});

test('an element that has the name comes before one that holds it', () => {
  expect(
    removeFromNamedObjectInSource("const o = { a: b, 'b': 1 };", { varId: 'o', remove: { findElement: 'b' } }),
  ).toBe('const o = { a: b };');
});

test.each([
  ['end', "remove must be an object such as { index: 'end' }, but is 'end'."],
  [{ index: 1.5 }, 'remove.index must be a whole number'],
  [{ idx: 1 }, "A key of remove must be one of 'index', 'findElement', 'relative', 'between', but is 'idx'."],
  [{ relative: 'behind' }, "remove.relative must be one of 'before', 'after', 'at', but is 'behind'."],
  [{ between: {} }, 'remove.between must be { startPos, endPos }'],
  [{ between: { startPos: 2, endPos: 1 } }, 'between.startPos (element 2) lies after endPos (element 1).'],
])('the selection %o is refused', (remove, message) => {
  expect(() => removeFromNamedArrayInSource(SOURCE, { varId: 'list', remove })).toThrow(message);
});

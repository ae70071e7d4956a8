import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySplices } from '../../src/edit/text.js';
import { locate } from '../../src/replay/locate.js';
import { placesOf } from '../../src/replay/places.js';

const argument = fc.constantFrom('a', 'b', 'f(a)', 'f(b)', '{ k: 1 }', '() => {\n  f(a);\n}');
const layout = fc.constantFrom(
  (x, y) => `div(${x}, ${y});`,
  (x, y) => `div(\n  ${x},\n  ${y},\n);`,
  (x, y) => `if (a) use([div(${x}, ${y})]);`,
);
const call = fc.record({ x: argument, y: argument, layout, isDone: fc.boolean() });

test('any mix of old and migrated calls, however alike, is completed to the migrated text', () => {
  const property = fc.property(fc.array(call, { minLength: 1, maxLength: 8 }), (calls) => {
    const print = (isSwapped) =>
      calls.map((one) => `${isSwapped(one) ? one.layout(one.y, one.x) : one.layout(one.x, one.y)}\n`).join('');
    const [before, after, mixed] = [print(() => false), print(() => true), print(({ isDone }) => isDone)];
    const places = placesOf('a.ts', before, [after]);
    const splices = locate({ before, after, places }, mixed).flatMap(({ form, isAmbiguous, ...range }, index) =>
      form?.state === 'old' && !isAmbiguous ? { ...range, text: places[index].forms[0].text } : [],
    );
    expect(applySplices(mixed, splices)).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('edits that depend on each other make one place', () => {
  const oldForms = (before, after) => placesOf('a.tsx', before, [after]).map(({ forms }) => forms.at(-1).text);
  expect(oldForms('use(div(f(a), f(b)), 1);', 'use(div(f(b), f(a)), 1);')).toEqual(['div(f(a), f(b))']);
  expect(oldForms('use(div(a, b), div(c, d));', 'use(div(b, a), div(d, c));')).toEqual(['div(a, b)', 'div(c, d)']);
  expect(oldForms('x = {\n  min: 1,\n  max: 2,\n};', 'x = {\n  min: 2,\n  max: 1,\n};')).toEqual([
    '{\n  min: 1,\n  max: 2,\n}',
  ]);
  expect(oldForms('<Old>\n  a\n</Old>;', '<New>\n  a\n</New>;')).toEqual(['<Old>\n  a\n</Old>']);
});

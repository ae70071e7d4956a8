import { Script } from 'node:vm';
import * as codemods from 'depmigrate/codemods';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const FAMILIES = [
  {
    edits: ['insertIntoNamedArray', 'removeFromNamedArray', 'replaceInNamedArray'],
    around: ['const target = [', '];'],
    elements: ['N', "'N,]'", 'f(N, [1,])', '{\n  N,\n}', '...N', '`N\n  // text`'],
  },
  {
    edits: ['insertIntoNamedObject', 'removeFromNamedObject', 'replaceInNamedObject'],
    around: ['const target = {', '};'],
    elements: ['N', "N: '},'", 'N() {\n  run();\n}', '...N', '[N]: /,/'],
  },
  {
    edits: ['insertClassMethodParameter', 'removeClassMethodParams', 'replaceClassMethodParams'],
    around: ['class Target { m(', ') {} }'],
    elements: ['N', "N = ')'", '{ N }', '[\n  N,\n]'],
  },
  {
    edits: ['insertInsideFunctionBlock', 'removeInsideFunctionBlock', 'replaceInFunction'],
    around: ['function target() {', '}'],
    elements: ['N();', 'const N = 1;', 'if (N) {\n  run();\n}', '[N] = [1];', 'for (;;) N();'],
    isBare: true,
  },
  {
    edits: ['insertClassMethod'],
    around: ['class Target {', '}'],
    elements: ['N() {}', 'N = 1;', '*N() {\n  run();\n}', 'static N;'],
    isBare: true,
  },
];

const OPTIONS = { varId: 'target', functionId: 'target', classId: 'Target', methodId: 'm' };
const [HEAD, TAIL] = ['/* head */ const before = [1,  2]\n', '\nconst after = { a }  // tail'];

/** A list in some layout. Its elements are named `e0`, `e1` and so on, and the comments above them `c0`, `c1`. */
function lists({ around, elements, isBare }) {
  const item = fc.record({
    code: fc.constantFrom(...elements),
    above: fc.constantFrom('', '', '// C,\n', '\n'),
    after: fc.constantFrom('', '', ' // note', ' /* note */'),
  });
  return fc
    .record({
      items: fc.array(item, { maxLength: 4 }),
      isMultiline: fc.boolean(),
      hasTrailingComma: fc.boolean(),
      unit: fc.constantFrom('  ', '    ', '\t'),
      ending: fc.constantFrom('\n', '\r\n'),
    })
    .map(({ items, isMultiline, hasTrailingComma, unit, ending }) => {
      const parts = items.map(({ code, above, after }, index) => {
        const comma = !isBare && (hasTrailingComma || index < items.length - 1) ? ',' : '';
        const element = code.replace('N', `e${index}`) + comma;
        return isMultiline ? `\n${above.replace('C', `c${index}`)}${element}${after}` : element;
      });
      const inside =
        isMultiline && parts.length ? `${parts.join('').replace(/\n(?!\n)/g, `\n${unit}`)}\n` : parts.join(' ');
      const [head, tail] = [HEAD + around[0], around[1] + TAIL].map((text) => text.replaceAll('\n', ending));
      return { head, tail, ending, length: items.length, source: head + inside.replaceAll('\n', ending) + tail };
    });
}

function expectSound(result, { source, head, tail, ending }, names) {
  new Script(result);
  expect([result.slice(0, head.length), result.slice(-tail.length)]).toEqual([head, tail]);
  expect(result.match(/\b(e\d|added)\b/g) ?? []).toEqual(names);
  expect(result.match(/\bc\d\b/g)).toEqual(source.match(/\bc\d\b/g));
  expect(new Set(result.match(/\r?\n/g))).toEqual(new Set([ending]));
  expect(result).not.toMatch(/[ \t]\r?\n/);
}

const namesOf = ({ length }) => Array.from({ length }, (_, index) => `e${index}`);
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 200 });

for (const family of FAMILIES) {
  const [insert, remove, replace] = family.edits.map((name) => codemods[`${name}InSource`]);
  const codes = fc.constantFrom(...family.elements).map((code) => code.replace('N', 'added'));

  test(`${family.edits[0]} adds one element, and removing it gives the original back`, () => {
    check(lists(family), codes, fc.nat(), (list, code, number) => {
      const index = number % (list.length + 1);
      const inserted = insert(list.source, {
        ...OPTIONS,
        code,
        insert: { index: index < list.length ? index : 'end' },
      });
      expectSound(inserted, list, namesOf(list).toSpliced(index, 0, 'added'));
      const removeMember = codemods[code.includes('(') ? 'removeClassMethodInSource' : 'removeClassPropertyInSource'];
      const removed = remove
        ? remove(inserted, { ...OPTIONS, remove: { index } })
        : removeMember(inserted, { classId: 'Target', methodId: 'added', propertyId: 'added' });
      expect(removed).toBe(list.source);
    });
  });

  if (!remove) continue;
  test(`${family.edits.slice(1).join(' and ')} change the selection alone`, () => {
    const filled = lists(family).filter(({ length }) => length > 0);
    check(filled, codes, fc.nat(), fc.nat(), (list, code, one, other) => {
      const [startPos, endPos] = [one % list.length, other % list.length].sort();
      const [selection, count] = [{ between: { startPos, endPos } }, endPos - startPos + 1];
      const [removed, replaced] = [
        remove(list.source, { ...OPTIONS, remove: selection }),
        replace(list.source, { ...OPTIONS, code, replace: selection }),
      ];
      expectSound(removed, list, namesOf(list).toSpliced(startPos, count));
      expectSound(replaced, list, namesOf(list).toSpliced(startPos, count, 'added'));
    });
  });
}

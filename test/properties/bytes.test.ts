import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDiff } from '../../src/tree/diff.js';
import { decode, encode } from '../../src/tree/encoding.js';
import { project } from '../support/project.js';

const PIECES = [
  [0xef, 0xbb, 0xbf],
  [0xff, 0xfe],
  [0xfe, 0xff],
  [0],
  [0x61],
  [0x62, 10],
  [10],
  [13, 10],
  [0xe9],
  [0xc3, 0xa9],
  [0xf0, 0x9f, 0x98, 0x80],
  [0xed, 0xb2, 0x80],
];
const bytes = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => Buffer.from(pieces.flat()));

test('any bytes come back from decoding and encoding', () => {
  fc.assert(
    fc.property(bytes, (content) => encode(decode(content), 'file').equals(content)),
    { seed: 2026, numRuns: 2000 },
  );
});

test('git applies the diff between any two files', () => {
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', 'c\r\n', '\n', '-- d', 'é'), { maxLength: 40, size: 'max' })
    .map((parts) => Buffer.from(parts.join('')));
  const side = fc.option(fc.oneof(text, text, bytes), { nil: undefined });
  const pairs = fc
    .sample(fc.tuple(side, side), { seed: 2026, numRuns: 300 })
    .filter(([before, after]) => before ?? after);
  const filesOf = (at) =>
    Object.fromEntries(pairs.flatMap((pair, index) => (pair[at] ? [[`f${index}`, pair[at]]] : [])));
  const state = (content) => content && { content, mode: 0o644 };
  const patch = formatDiff(
    pairs.map(([before, after], index) => ({ path: `f${index}`, before: state(before), after: state(after) })),
  );
  const app = project(filesOf(0));
  app.git('apply', '--whitespace=nowarn', project({ patch }).path('patch'));
  expect(app.snapshot()).toEqual(project(filesOf(1)).snapshot());
});

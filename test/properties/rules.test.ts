import fc from 'fast-check';
import { ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { compose } from '../../src/edit/compose.js';
import { applySplices } from '../../src/edit/text.js';
import { EMPTY_REQUEST } from '../../src/plan/request.js';
import { prepare } from '../../src/run/prepare.js';
import { runPlan } from '../../src/run/run-plan.js';
import { memorySource } from '../../src/tree/file-source.js';

const AsyncFunction = (async () => {}).constructor;
const show = (value) => JSON.stringify(value) ?? 'undefined';

/** Runs a program, and gives its result with the order of its effects. */
async function execute(text, lib) {
  const [exports, log] = [{}, []];
  const code = ts.transpile(text, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.Latest });
  await new AsyncFunction('exports', 'require', 'tick', code)(
    exports,
    () => lib,
    (label) => log.push(label),
  );
  return { result: show(await exports.main()), log };
}

/** Demands of each program the same behaviour after the migration, or a finding; and that most get none. */
async function holds({ changes, before, after, program }) {
  const entry = { package: 'lib', version: '2.0.0', description: 'all', changes };
  const project = {
    'package.json': '{ "dependencies": { "lib": "2.0.0" } }',
    'updates.json': JSON.stringify({ updates: [entry] }),
  };
  let migrated = 0;
  const property = fc.asyncProperty(program, async (text) => {
    const { tree, findings } = await runPlan(prepare(memorySource({ ...project, 'main.js': text }), EMPTY_REQUEST));
    if (findings.length > 0) return;
    migrated += Number(tree.text('main.js') !== text);
    expect(await execute(tree.text('main.js'), after), tree.text('main.js')).toEqual(await execute(text, before));
  });
  await fc.assert(property, { seed: 2026, numRuns: 150 });
  expect(migrated).toBeGreaterThan(40);
}

/** Expressions that are built from these shapes, each of which takes up to three others. */
function expressions(shapes) {
  const leaf = fc.oneof(
    fc.nat(9).map(String),
    fc.nat(9).map(String),
    fc.nat(9).map((label) => `tick(${label})`),
  );
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      leaf,
      ...shapes.map((write) => fc.tuple(...[1, 2, 3].map(() => tie('expression'))).map((parts) => write(...parts))),
    ),
  }));
  return expression;
}

const OPERATORS = [
  (a, b) => `${a} - ${b}`,
  (a, b) => `(${a} || ${b})`,
  (a, b, c) => `(${a} ? ${b} : ${c})`,
  (a) => `-(${a})`,
];

test('a program does after rewrite what it did before', () => {
  const rewrite = (from, to) => ({ kind: 'rewrite', from, to });
  return holds({
    changes: [
      rewrite('sub($a, $b)', '$a - $b'),
      rewrite('mul($a, $b)', '$a * $b'),
      rewrite('neg($a)', '-$a'),
      rewrite('same($a)', '$a'),
      rewrite('square($a)', '$a * $a'),
      rewrite('text($a)', '$a.toFixed(0).length'),
      rewrite('either($a, $b)', '$a || $b'),
      rewrite('less($a, $b)', 'more($b, $a)'),
      rewrite('new Sum($$a).total', 'total({ of: [$$a] })'),
    ],
    before: {
      sub: (a, b) => a - b,
      mul: (a, b) => a * b,
      neg: (a) => -a,
      same: (a) => a,
      square: (a) => a * a,
      text: (a) => a.toFixed(0).length,
      either: (a, b) => a || b,
      less: (a, b) => Number(a < b),
      Sum: class {
        constructor(...items) {
          this.total = items.reduce((sum, item) => sum + item, 0);
        }
      },
    },
    after: { more: (a, b) => Number(a > b), total: ({ of }) => of.reduce((sum, item) => sum + item, 0) },
    program: expressions([
      ...OPERATORS,
      ...['sub', 'mul', 'either', 'less'].map((name) => (a, b) => `${name}(${a}, ${b})`),
      ...['neg', 'same', 'square', 'text'].map((name) => (a) => `${name}(${a})`),
      (a, b) => `new Sum(${a}, /* and */ ${b}).total`,
      (a) => `((more) => less(more, 1))(${a})`,
    ]).map(
      (code) =>
        `import { sub, mul, neg, same, square, text, either, less, Sum } from 'lib';\nexport const main = () => ${code};\n`,
    ),
  });
});

test('a program does after keys what it did before', () => {
  const value = expressions([(a, b) => `${a} - ${b}`]);
  const entries = [
    (v) => `a: ${v}`,
    (v) => `beta: { c: ${v} }`,
    (v) => `p: ${v}`,
    (v) => `q: ${v}`,
    (v) => `gone: ${v}`,
    (v) => `z: ${v}`,
    (v) => `...{ y: ${v} }`,
    (v) => `size: ${v} ? 'old' : 'big'`,
    (v) => `strict: ${v}`,
  ];
  return holds({
    changes: [
      {
        kind: 'keys',
        of: 'make',
        argument: 0,
        keys: {
          a: { to: '/nest.b', value: '$v * 1000' },
          'beta.c': { to: '/nest.c' },
          both: { gather: ['p', 'q'] },
          gone: { remove: true },
          size: { values: { old: 'new' } },
          strict: { default: 7 },
        },
      },
    ],
    before: { make: (o) => [o.a * 1000, o.beta?.c, o.p, o.q, o.z, o.y, o.size === 'old', o.strict ?? 7] },
    after: { make: (o) => [o.nest?.b, o.nest?.c, o.both?.p, o.both?.q, o.z, o.y, o.size === 'new', o.strict ?? 8] },
    program: fc
      .tuple(
        fc.shuffledSubarray(entries, { maxLength: 5 }),
        fc.array(value, { minLength: 5, maxLength: 5 }),
        fc.constantFrom(' ', '\n  '),
        fc.boolean(),
      )
      .map(([chosen, values, gap, isShared]) => {
        const object = `{${gap}${chosen.map((write, index) => write(values[index])).join(`,${gap}`)}${gap.slice(0, 1)}}`;
        return `import { make } from 'lib';\n${isShared ? `const given = ${object};\n` : ''}export const main = () => make(${isShared ? 'given' : object});\n`;
      }),
  });
});

test('a program does after await what it did before', () => {
  const helpers = (code) => [
    `const help = () => ${code};`,
    `function help() { try { return ${code}; } finally { tick('end'); } }`,
    `const help = () => [1].map(() => ${code})[0];`,
  ];
  const shapes = [
    ...OPERATORS,
    (a) => `read(${a}).size`,
    (a) => `read(${a}).size ** 2`,
    (a) => `read(${a})?.size`,
    (a) => `[read(${a})][0].size`,
  ];
  return holds({
    changes: [{ kind: 'await', of: 'read' }],
    before: { read: (size) => ({ size }) },
    after: { read: async (size) => ({ size }) },
    program: fc
      .tuple(expressions(shapes), fc.nat(2), expressions([...shapes, () => 'help()']))
      .map(
        ([inner, form, outer]) =>
          `import { read } from 'lib';\n${helpers(inner)[form]}\nexport const main = async () => ${outer};\n`,
      ),
  });
});

test('nested edits compose as if each were made inside the one around it', () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.record({
      how: fc.constantFrom('keep', 'wrap', 'reverse', 'first', 'remove'),
      children: fc.oneof({ maxDepth: 4 }, fc.constant([]), fc.array(tie('node'), { maxLength: 3 })),
    }),
  }));
  const lay = ({ how, children }, start) => {
    const inside = [];
    for (const child of children) inside.push(lay(child, inside.at(-1)?.end ?? start + 1));
    const text = `(${inside.map((child) => child.text).join('')})`;
    const whole = { start, end: start + text.length };
    const kept = (child) => ({ start: child.start, end: child.end });
    const results = inside.map(({ result }) => result);
    const [parts, result] = {
      keep: [undefined, `(${results.join('')})`],
      wrap: [['<', whole, '>'], `<(${results.join('')})>`],
      reverse: [['[', ...inside.toReversed().map(kept), ']'], `[${results.toReversed().join('')}]`],
      first: [['{', ...inside.slice(0, 1).map(kept), '}'], `{${results[0] ?? ''}}`],
      remove: [[''], ''],
    }[how];
    return {
      ...whole,
      text,
      result,
      how,
      edits: [...(parts ? [{ ...whole, parts }] : []), ...inside.flatMap(({ edits }) => edits)],
    };
  };
  // What is both kept and removed has moved, so it stays where it is kept.
  const isSound = ({ how, children }) =>
    children.every((child) => isSound(child) && (child.how !== 'remove' || /keep|wrap|remove/.test(how)));
  const property = fc.property(node.filter(isSound), fc.boolean(), (tree, isReversed) => {
    const { text, result, edits } = lay(tree, 0);
    expect(applySplices(text, compose(text, isReversed ? edits.toReversed() : edits))).toBe(result);
  });
  fc.assert(property, { seed: 2026, numRuns: 500 });
});

import { posix } from 'node:path';
import fc from 'fast-check';
import { ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { EMPTY_REQUEST } from '../../src/plan/request.js';
import { prepare } from '../../src/run/prepare.js';
import { runPlan } from '../../src/run/run-plan.js';
import { memorySource } from '../../src/tree/file-source.js';

const CHANGES = [
  { kind: 'renameExport', from: 'oldFn', to: 'newFn' },
  { kind: 'moveExport', name: 'moved', to: 'lib/sub' },
  { kind: 'renameMember', of: 'make()', from: 'before', to: 'after' },
  { kind: 'renameOption', of: 'make', argument: 0, from: 'retries', to: 'retry' },
  { kind: 'rewriteArguments', of: 'pair', from: ['$a', '$b'], to: ['{ a: $a, b: $b }'] },
];
const VERSION_1 = {
  lib: {
    oldFn: (x) => `fn(${x})`,
    moved: (x) => `moved(${x})`,
    make: (o) => ({ before: `made(${o.retries})` }),
    pair: (a, b) => `pair(${a},${b})`,
  },
};
const VERSION_2 = {
  lib: {
    newFn: VERSION_1.lib.oldFn,
    make: (o) => ({ after: `made(${o.retry})` }),
    pair: ({ a, b }) => `pair(${a},${b})`,
  },
  'lib/sub': { moved: VERSION_1.lib.moved },
};
const BARRELS = {
  'star.js': "export * from 'lib';",
  'named.js': "export { oldFn, moved } from './star';\nimport { make, pair } from 'lib';\nexport { make, pair };",
};

/** The ways to get at an export: the statement that does it, and the expression that then stands for it. */
const access = (name) =>
  fc.tuple(fc.constantFrom('lib', './star', './named'), fc.nat(4)).map(
    ([from, form]) =>
      [
        [`import { ${name} } from '${from}';`, name],
        [`import { ${name} as my_${name} } from '${from}';`, `my_${name}`],
        [`import * as all_${name} from '${from}';`, `all_${name}.${name}`],
        [`const { ${name} } = require('${from}');`, name],
        [`import * as all_${name} from '${from}';`, `all_${name}['${name}']`],
      ][form],
  );

const program = fc.tuple(...['oldFn', 'moved', 'make', 'pair'].map(access)).chain((ways) => {
  const [oldFn, moved, make, pair] = ways.map(([, expression]) => expression);
  const shape = (inner) => (write) => fc.tuple(inner, inner).map(([a, b]) => write(a, b));
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.nat(9).map(String),
      ...[
        (a) => `${oldFn}(${a})`,
        (a) => `${moved}(${a})`,
        (a, b) => `${pair}(${a}, ${b})`,
        (a) => `${make}({ retries: ${a} }).before`,
        (a) => `((retries) => ${make}({ retries }).before)(${a})`,
        (a) => `(() => { const { before } = ${make}({ retries: ${a} }); return ({ before }).before; })()`,
        (a) =>
          `(() => { const o = { retries: ${a} }; const use = () => ${make}(o); const { x, ...rest } = use(); return rest.before; })()`,
        (a) => `((oldFn) => oldFn(1))(() => ${a})`,
        (a, b) => `((newFn) => newFn + ${a})(${b})`,
        (a) => `(() => { const f = ${oldFn}; { const oldFn = String; return f(oldFn(1)); } })() + ${a}`,
        (a) => (oldFn === 'oldFn' ? `({ oldFn }).oldFn(${a})` : `({ oldFn: String }).oldFn(${a})`),
        (a) => `({ before: ${a}, retries: 1 }).before`,
      ].map(shape(tie('expression'))),
    ),
  }));
  return fc
    .array(expression, { minLength: 1, maxLength: 3 })
    .map(
      (results) =>
        `${ways.map(([statement]) => statement).join('\n')}\nexport const results = [${results.join(', ')}];\n`,
    );
});

function execute(files, packages, path = 'main.js') {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.Latest };
  const exports = {};
  const require = (name) => packages[name] ?? execute(files, packages, `${posix.normalize(name)}.js`);
  new Function('exports', 'require', ts.transpile(files[path], compilerOptions))(exports, require);
  return exports;
}

async function migrate(files) {
  const { tree, findings } = await runPlan(prepare(memorySource(files), EMPTY_REQUEST));
  return { findings, files: Object.fromEntries(tree.files().map((path) => [path, tree.text(path)])) };
}

test('a migrated program does on version 2 what it did on version 1, and a second run changes nothing', async () => {
  const base = {
    ...BARRELS,
    'package.json': JSON.stringify({ dependencies: { lib: '2.0.0' } }),
    'updates.json': JSON.stringify({
      updates: [{ package: 'lib', version: '2.0.0', description: 'all', changes: CHANGES }],
    }),
  };
  const property = fc.asyncProperty(program, async (main) => {
    const before = { ...base, 'main.js': main };
    const { files, findings } = await migrate(before);
    expect(findings.map(({ message }) => message)).toEqual([]);
    expect(execute(files, VERSION_2).results).toEqual(execute(before, VERSION_1).results);
    expect((await migrate(files)).files).toEqual(files);
  });
  await fc.assert(property, { seed: 2026, numRuns: 150 });
});

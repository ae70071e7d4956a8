import { expect, test } from 'vitest';
import { libProject } from '../support/project.js';
import { version } from '../surface/versions.js';

const compilerOptions = { strict: true, module: 'preserve', lib: ['es5'], types: [] };
const LIB = version(
  'node_modules/lib',
  '2.0.0',
  'export function add(a: number, b: number): number; export function negate(a: number): number;',
);
const SUM = "import { sum } from 'lib';\nexport const total: number = sum(1, 2);\n";

const renaming = (to, files) =>
  libProject([{ changes: [{ kind: 'renameExport', from: 'sum', to }] }], {
    ...LIB,
    'tsconfig.json': { compilerOptions },
    'a.ts': SUM,
    ...files,
  });
const brief = ({ code, findings }) => [
  code,
  ...findings.map(({ path, line, migration, message }) => `${path}:${line} ${migration} ${message}`),
];

test('writes a sound result, reports what remains at usages, and ignores unrelated errors', async () => {
  const app = renaming('add', {
    'a.ts': `${SUM}const unrelated: string = 1;\n`,
    'b.ts': "import { negate, gone } from 'lib';\nnegate('a');\n[].map(() => { missing; });\n",
  });
  expect(brief(await app.report('lib', '--verify'))).toMatchInlineSnapshot(`
    [
      0,
      "b.ts:1 verify/remaining TS2305: Module '"lib"' has no exported member 'gone'.",
      "b.ts:2 verify/remaining TS2345: Argument of type 'string' is not assignable to parameter of type 'number'.",
    ]
  `);
  expect(app.read('a.ts')).toBe(`${SUM.replaceAll('sum', 'add')}const unrelated: string = 1;\n`);
});

test.each([
  ['plus', `a.ts:1 verify/introduced TS2305: Module '"lib"' has no exported member 'plus'.`],
  ['negate', 'a.ts:2 verify/introduced TS2554: Expected 1 arguments, but got 2.'],
])('writes nothing when a rename to %s brings in an error', async (to, error) => {
  const app = renaming(to);
  const before = app.snapshot();
  expect(brief(await app.report('lib', '--verify'))).toEqual([1, error]);
  expect(app.snapshot()).toEqual(before);
});

test('sees an error in a file that the run did not change, through project references', async () => {
  const app = libProject([{ implementation: 'fix.js' }], {
    ...LIB,
    'fix.js':
      "import { defineMigration } from 'depmigrate';\nexport default defineMigration(({ tree }) => { tree.write('core/a.ts', \"export { b } from './b';\"); tree.write('core/b.ts', 'export const b = 1;'); });",
    'tsconfig.json': { files: [], references: [{ path: 'core' }, { path: 'app/tsconfig.app.json' }] },
    'core/tsconfig.json': { compilerOptions: { ...compilerOptions, composite: true } },
    'core/a.ts': 'export const a = 1;',
    'app/tsconfig.app.json': { compilerOptions, references: [{ path: '../core' }] },
    'app/main.ts': "import { a } from '../core/a';",
  });
  expect(brief(await app.report('lib', '--verify'))).toMatchInlineSnapshot(`
    [
      1,
      "app/main.ts:1 verify/introduced TS2305: Module '"../core/a"' has no exported member 'a'.",
    ]
  `);
});

test('says which changed files no config checks', async () => {
  const app = renaming('add', { 'b.js': "import { sum } from 'lib';" });
  expect((await app.report('lib', '--verify')).warnings).toEqual([
    'No tsconfig file type-checks b.js, so --verify says nothing about them.',
  ]);
});

test.each([
  [{}, '--verify needs a tsconfig.json, and the project has none.'],
  [{ 'tsconfig.json': { extends: 'absent' } }, "--verify cannot use tsconfig.json: File 'absent' not found."],
  [
    version('node_modules/lib', '1.0.0', ''),
    '--verify checks against what is installed, and that is lib 1.0.0, not 2.0.0.',
  ],
])('refuses what it cannot check (%#)', async (files, message) => {
  const app = libProject([{ changes: [{ kind: 'renameExport', from: 'sum', to: 'add' }] }], {
    ...LIB,
    'a.ts': SUM,
    ...files,
  });
  const { code, stderr } = await app.run('lib', '--verify');
  expect([code, stderr.split('\n')[0], app.read('a.ts')]).toEqual([2, `error: ${message}`, SUM]);
});

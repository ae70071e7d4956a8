import { expect, test } from 'vitest';
import { main } from '../../src/cli/main.js';
import { libProject, project } from '../support/project.js';

const rename = (from, to) => [{ kind: 'renameExport', from, to }];
const SWAP = [{ kind: 'rewriteArguments', of: 'div', from: ['$a', '$b'], to: ['$b', '$a'] }];

/** Both streams as one terminal shows them, without the progress line. */
async function onTerminal(app, ...args) {
  let screen = '';
  const stream = { isTTY: true, write: (chunk) => (screen += chunk) };
  await main(args, { cwd: app.root, env: { TERM: 'dumb' }, stdout: stream, stderr: stream });
  return screen;
}

test('status gives workspaces that are alike one block, and each reason once', async () => {
  const on = (range) => ({ dependencies: { lib: range } });
  const app = libProject(
    [
      { id: 'a', changes: rename('a', 'b') },
      { id: 'c', changes: rename('c', 'd') },
    ],
    { 'package.json': {}, 'one/package.json': on('2.0.0'), 'two/package.json': on('2.0.0'), 'x/package.json': on('1') },
  );
  const { stdout, stderr } = await app.run('status', 'lib');
  expect(stdout + stderr).toMatchInlineSnapshot(`
    "lib in one, two: target 2.0.0 (its package.json)
      repeatable, and not in the ledger yet:
        due     a: change 1
        due     c: change 2

    lib in x: target 1.0.0 (its package.json)
      above the target 1.0.0:
        skipped a: change 1
        skipped c: change 2
    2 migrations due. See the diff with: depmigrate lib --dry-run
    "
  `);
});

test('a terminal gets the edits without the ledger, and a repeated message once', async () => {
  const changes = [...rename('a', 'b'), { kind: 'report', of: 'gone', message: 'gone is gone.' }];
  const app = libProject([{ id: 'm', changes }], { 'a.ts': "import { a, gone } from 'lib';\ngone(a);\ngone();\n" });
  expect(await onTerminal(app, '--dry-run')).toMatchInlineSnapshot(`
    "diff --git a/a.ts b/a.ts
    --- a/a.ts
    +++ b/a.ts
    @@ -1,3 +1,3 @@
    -import { a, gone } from 'lib';
    -gone(a);
    +import { b, gone } from 'lib';
    +gone(b);
     gone();
    depmigrate-ledger.jsonl changes too. A pipe or --patch gets the whole diff.

    m
      a.ts:2:1 gone is gone.
      a.ts:3:1 The same.

    1 migration would change 1 file. Nothing was written; run without --dry-run to apply.
    2 findings to settle by hand; see above.
    "
  `);
  const piped = await app.run('--dry-run');
  expect([piped.stdout.match(/^diff .*/gm), piped.stderr.match(/gone is gone/g).length]).toEqual([
    ['diff --git a/a.ts b/a.ts', 'diff --git a/depmigrate-ledger.jsonl b/depmigrate-ledger.jsonl'],
    2,
  ]);
});

test('a package that is named before its bump is told where its migrations are', async () => {
  const app = libProject([{ version: '3.0.0', changes: rename('a', 'b') }]);
  expect((await app.run('lib')).stderr).toMatchInlineSnapshot(`
    "Nothing to do.
    lib is at 2.0.0, and its next migrations are for 3.0.0. See them with "depmigrate lib --to 3 --dry-run", or get them with "depmigrate upgrade lib@3".
    "
  `);
  expect((await app.run()).stderr).toBe('Nothing to do.\n');
});

test('skips take a line for each reason, and check keeps quiet about optional ones', async () => {
  const entry = (id, more) => ({ id, package: 'lib', version: '2.0.0', description: id, ...more });
  const updates = [
    entry('swap-1', { changes: SWAP }),
    entry('swap-2', { changes: SWAP }),
    entry('tidy-1', { optional: true, changes: rename('a', 'b') }),
    entry('tidy-2', { optional: true, changes: rename('c', 'd') }),
  ];
  const app = project({
    'package.json': { dependencies: { lib: '^2.0.0' } },
    'node_modules/lib/package.json': { name: 'lib', version: '2.0.0', depmigrate: { updates: './updates.json' } },
    'node_modules/lib/updates.json': { updates },
  });
  expect((await app.run()).stderr).toMatchInlineSnapshot(`
    "Nothing to do.
    Skipped 2 migrations of lib: the start version is unknown. If the code is older, name the package and pass --from <the old version>; if not, run depmigrate init.
    Skipped 2 migrations of lib: optional; run them with --optional.
    "
  `);
  expect((await app.run('check')).stderr).toMatchInlineSnapshot(`
    "Nothing is due.
    Skipped 2 migrations of lib: the start version is unknown. If the code is older, name the package and pass --from <the old version>; if not, run depmigrate init.
    "
  `);
  await app.run('init');
  expect((await app.run('check')).stderr).toBe('Nothing is due.\n');
});

test('a run that only records says so', async () => {
  expect((await libProject([{ changes: rename('a', 'b') }]).run()).stderr).toBe(
    '1 migration found nothing to rewrite.\nNext: commit depmigrate-ledger.jsonl.\n',
  );
});

test('--patch lists no file as written', async () => {
  const { stdout, stderr } = await libProject([{ changes: SWAP }]).run('init', '--patch', 'init.patch');
  expect(stdout + stderr).toBe('Would record 1 baseline: the code counts as written for these versions.\n');
});

test('a misspelt command is pointed out', async () => {
  const { code, stderr } = await libProject([]).run('chek');
  expect([code, stderr.split('\n')[1]]).toEqual([
    2,
    'If you meant the command, that is "depmigrate check". Name a package that the project declares, or leave the name out to migrate all that are due.',
  ]);
});

test("an entry for a near miss of a dependency's name is pointed out, and one for a dependency that is gone is not", async () => {
  const app = libProject(['Lib', 'other'].map((name) => ({ package: name, changes: rename('a', 'b') })));
  expect((await app.run()).stderr).toBe(
    'Nothing to do.\nupdates.json has entries for "Lib", which is not a dependency.\n',
  );
});

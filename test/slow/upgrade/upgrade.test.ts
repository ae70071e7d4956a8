import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { project } from '../../support/project.js';
import { runWith, startRegistry } from './registry.js';

let registry;
const fn = (name) => `export function ${name}(a: number, b: number): number;`;
const entry = (name, fields) => ({ package: name, version: '2.0.0', description: 'change', ...fields });
const rename = (to) => [{ kind: 'renameExport', from: 'sum', to }];
const [OLD, NEW] = ['sum', 'add'].map((name) => `import { ${name} } from 'lib';\n${name}(1, 2);\n`);

beforeAll(async () => {
  registry = await startRegistry();
  const { publish, home } = registry;
  const shipping = {
    'index.d.ts': fn('add'),
    'updates.json': { updates: [entry('lib', { changes: rename('add'), repeatable: false })] },
  };
  const depmigrate = { updates: './updates.json' };
  publish({ name: 'lib', version: '1.0.0' }, { 'index.d.ts': fn('sum') });
  for (const version of ['2.0.0', '2.1.0']) publish({ name: 'lib', version, depmigrate }, shipping);
  for (const [version, name] of [
    ['1.0.0', 'sum'],
    ['2.0.0', 'add'],
  ]) {
    publish({ name: 'plain', version }, { 'index.js': '' });
    publish({ name: '@types/plain', version }, { 'index.d.ts': fn(name) });
  }
  publish({ name: 'plain', version: '3.0.0' }, { 'index.d.ts': fn('add') });
  publish({ name: 'scripted', version: '1.0.0' }, { 'index.d.ts': fn('sum') });
  const script = `require('fs').writeFileSync(${JSON.stringify(join(home, 'script-ran'))}, ''); process.exit(1);`;
  publish(
    { name: 'scripted', version: '2.0.0', scripts: { postinstall: 'node script.js' } },
    { 'index.d.ts': fn('add'), 'script.js': script },
  );
  publish({ name: 'bare', version: '1.0.0' }, { 'index.js': '' });
}, 600_000);
afterAll(() => registry?.stop());

async function installedWith(manager, files) {
  const app = project(files);
  await registry.exec(app.root, manager, 'install');
  return app;
}
const run = (app, ...args) => runWith(app, registry.env, ...args);
const ownFiles = (app) =>
  Object.fromEntries(Object.entries(app.snapshot()).filter(([path]) => !path.includes('node_modules')));
const versionIn = (app, folder) => JSON.parse(app.read(`${folder}/package.json`)).version;
const dependencies = (app, path = 'package.json') => JSON.parse(app.read(path)).dependencies;

test('npm: previews, upgrades every workspace with the migrations that the new version ships, and undoes it', async () => {
  const app = await installedWith('npm', {
    'package.json': { workspaces: ['a', 'b'] },
    'a/package.json': { name: 'a', dependencies: { lib: '^1.0.0' } },
    'b/package.json': { name: 'b', dependencies: { lib: '1.0.0' } },
    'a/index.ts': OLD,
    'b/index.ts': OLD,
  });
  const before = app.snapshot();
  const own = ownFiles(app);
  const preview = await run(app, 'upgrade', 'lib', '--dry-run');
  expect(preview.stdout.match(/^[+-](?!\{"v").*/gm).join('\n') + '\n' + preview.stderr).toMatchInlineSnapshot(`
    "--- a/a/index.ts
    +++ b/a/index.ts
    -import { sum } from 'lib';
    -sum(1, 2);
    +import { add } from 'lib';
    +add(1, 2);
    --- a/a/package.json
    +++ b/a/package.json
    -    "lib": "^1.0.0"
    +    "lib": "^2.1.0"
    --- a/b/index.ts
    +++ b/b/index.ts
    -import { sum } from 'lib';
    -sum(1, 2);
    +import { add } from 'lib';
    +add(1, 2);
    --- a/b/package.json
    +++ b/b/package.json
    -    "lib": "1.0.0"
    +    "lib": "2.1.0"
    --- /dev/null
    +++ b/depmigrate-ledger.jsonl
    Would upgrade lib from 1.0.0 to 2.1.0.
    1 migration would change 2 files.
    Nothing was written or installed, so the diff lacks the lockfile.
    Checked: peers and engines. Not checked: the install, types and tests.
    "
  `);
  expect(app.snapshot()).toEqual(before);

  const { code, stdout, stderr } = await run(app, 'upgrade', 'lib');
  expect(code + '\n' + stdout + stderr).toMatchInlineSnapshot(`
    "0
    update a/index.ts
    update a/package.json
    update b/index.ts
    update b/package.json
    create depmigrate-ledger.jsonl
    update package-lock.json
    Running npm install.
    Upgraded lib from 1.0.0 to 2.1.0.
    1 migration changed 2 files.
    Next: review the diff, and commit. To take it all back: depmigrate undo, then install.
    Checked: the install.
    Not checked: types (there is no tsconfig.json); the build and the tests (pass --test <command>).
    "
  `);
  expect([app.read('a/index.ts'), app.read('b/index.ts')]).toEqual([NEW, NEW]);
  expect(['a', 'b'].map((name) => dependencies(app, `${name}/package.json`))).toEqual([
    { lib: '^2.1.0' },
    { lib: '2.1.0' },
  ]);
  expect(versionIn(app, 'node_modules/lib')).toBe('2.1.0');

  expect((await run(app, 'undo')).code).toBe(0);
  expect(ownFiles(app)).toEqual(own);
});

test('pnpm: bumps the catalog, and locks the very version that is asked for', async () => {
  const app = await installedWith('pnpm', {
    'package.json': {},
    'pnpm-workspace.yaml': 'packages:\n  - a\ncatalog:\n  lib: ^1.0.0\n',
    'a/package.json': { name: 'a', dependencies: { lib: 'catalog:' } },
    'a/index.ts': OLD,
  });
  const own = ownFiles(app);
  expect(await run(app, 'upgrade', 'lib@2.0.0')).toMatchObject({ code: 0 });
  expect([app.read('pnpm-workspace.yaml'), dependencies(app, 'a/package.json'), app.read('a/index.ts')]).toEqual([
    'packages:\n  - a\ncatalog:\n  lib: ^2.0.0\n',
    { lib: 'catalog:' },
    NEW,
  ]);
  expect(versionIn(app, 'a/node_modules/lib')).toBe('2.0.0');
  await registry.exec(app.root, 'pnpm', 'install', '--frozen-lockfile');
  expect((await run(app, 'undo')).code).toBe(0);
  expect(ownFiles(app)).toEqual(own);
});

test('moves the @types package, drops it once the package has types, and compares by it', async () => {
  const app = await installedWith('npm', {
    'package.json': { dependencies: { '@types/plain': '~1.0.0', plain: '^1.0.0' } },
    'a.ts': "import { sum } from 'plain';",
  });
  await run(app, 'upgrade', 'plain@2');
  expect(dependencies(app)).toEqual({ '@types/plain': '~2.0.0', plain: '^2.0.0' });
  expect((await run(app, 'impact', 'plain', '--from', '1')).stdout).toBe(
    '\nplain@2.0.0/removed\n  a.ts:1:10 sum is removed in 2.0.0.\n\n',
  );
  await run(app, 'upgrade', 'plain');
  expect(dependencies(app)).toEqual({ plain: '^3.0.0' });
});

test('follows a package rename', async () => {
  const changes = [{ kind: 'renameModule', from: 'bare', to: 'plain' }];
  const app = await installedWith('npm', {
    'package.json': { dependencies: { bare: '~1.0.0' } },
    'updates.json': { updates: [entry('plain', { formerly: 'bare', changes })] },
    'a.ts': "import 'bare';\n",
  });
  expect(await run(app, 'upgrade', 'bare')).toMatchObject({ code: 0 });
  expect([dependencies(app), app.read('a.ts')]).toEqual([{ plain: '~3.0.0' }, "import 'plain';\n"]);
});

test('impact fetches with the config of the project and scripts off; a failed install is taken back', async () => {
  const app = await installedWith('npm', {
    'package.json': { dependencies: { scripted: '^1.0.0' } },
    'a.ts': "import { sum } from 'scripted';",
  });
  app.write({ '.npmrc': `registry=${registry.url}\n` });
  const before = app.snapshot();
  const impact = await runWith(app, offline(), 'impact', 'scripted');
  expect(impact.stdout).toBe('\nscripted@2.0.0/removed\n  a.ts:1:10 sum is removed in 2.0.0.\n\n');
  expect([existsSync(join(registry.home, 'script-ran')), app.snapshot()]).toEqual([false, before]);

  const own = ownFiles(app);
  const { code, stderr } = await run(app, 'upgrade', 'scripted');
  expect([code, stderr.match(/^error: .*/m)[0], ownFiles(app)]).toEqual([2, 'error: npm install failed:', own]);
  expect(versionIn(app, 'node_modules/scripted')).toBe('1.0.0');
});

test.each([
  ['pnpm', 'throws', { implementation: 'fix.js' }, [], 2],
  ['npm', 'brings in a type error', { changes: rename('plus') }, ['--verify'], 1],
])('%s: puts everything back when a migration %s', async (manager, _, fields, flags, expected) => {
  const app = await installedWith(manager, {
    'package.json': { dependencies: { lib: '^1.0.0' } },
    'tsconfig.json': { compilerOptions: { module: 'preserve', lib: ['es5'] } },
    'updates.json': { updates: [entry('lib', { id: 'own', ...fields })] },
    'fix.js': 'export default () => { throw new Error("No."); };',
    'a.ts': OLD,
  });
  const own = ownFiles(app);
  const { code } = await run(app, 'upgrade', 'lib', ...flags);
  expect([code, ownFiles(app), versionIn(app, 'node_modules/lib')]).toEqual([expected, own, '1.0.0']);
});

test("draft compares a library's working folder with its last release", async () => {
  const app = project({ 'package.json': { name: 'lib', version: '2.1.0' }, 'index.d.ts': fn('plus') });
  expect((await run(app, 'draft', 'lib')).stdout).toMatchInlineSnapshot(`
    "lib@3.0.0/api-changes
      report add: removed; nothing names a replacement

    create updates.json
    "
  `);
});

function offline() {
  writeFileSync(join(registry.home, 'offline-npmrc'), `registry=${registry.deadUrl}\n`);
  return { ...registry.env, npm_config_userconfig: join(registry.home, 'offline-npmrc') };
}

test.each([
  [['upgrade', 'lib@9'], /^error: lib has no version 9\.$/, false],
  [['impact', 'lib', '--to', 'nightly'], /^error: lib has no version or tag nightly\.$/, false],
  [['upgrade', 'absent'], /^error: The npm registry has no package absent\.$/, false],
  [['upgrade', 'plain@1'], /^error: The project is on plain 2\.0\.0, which is above 1\.0\.0\.$/, false],
  [
    ['draft', 'bare', '--to', './next'],
    /^error: bare 1\.0\.0 has no types, and no version of @types\/bare covers it\.$/,
    false,
  ],
  [['impact', 'lib'], /^error: npm could not look up lib: .*127\.0\.0\.1/, true],
  [['upgrade', 'lib'], /^error: npm could not look up lib: .*127\.0\.0\.1/, true],
])('%j is a clear error that changes nothing', async (args, message, isOffline) => {
  const app = project({
    'package.json': { dependencies: { lib: '^1.0.0', absent: '^1.0.0', bare: '^1.0.0', plain: '^2.0.0' } },
    'next/package.json': { name: 'next', version: '2.0.0' },
  });
  const before = app.snapshot();
  const { code, stderr } = await runWith(app, isOffline ? offline() : registry.env, ...args);
  expect([code, stderr.split('\n')[0], app.snapshot()]).toEqual([2, expect.stringMatching(message), before]);
});

test('a preview leaves out the shipped migrations that lie at or below the start, as the real upgrade does', async () => {
  const app = await installedWith('npm', { 'package.json': { dependencies: { lib: '2.0.0' } }, 'a.ts': OLD });
  const { stdout } = await run(app, 'upgrade', 'lib', '--dry-run');
  await run(app, 'upgrade', 'lib');
  expect([stdout.match(/^diff .*/gm), app.read('a.ts')]).toEqual([['diff --git a/package.json b/package.json'], OLD]);
});

import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { MANAGERS, installedWith, versionsIn } from './managers.js';
import { serveRegistry, startRegistry } from './registry.js';

let registry;
const [OLD, NEW] = ['sum', 'add'].map((name) => `import { ${name} } from 'lib';\n${name}(1, 2);\n`);
const ALL = Object.keys(MANAGERS);
const using = (dependencies, rest) => ({ 'package.json': { name: 'app', private: true, dependencies, ...rest } });

beforeAll(async () => {
  registry = await startRegistry();
  const { publish } = registry;
  const changes = [{ kind: 'renameExport', from: 'sum', to: 'add' }];
  const updates = [{ package: 'lib', version: '2.0.0', description: 'change', repeatable: false, changes }];
  publish({ name: 'lib', version: '1.0.0' }, { 'index.js': 'old\n' });
  for (const version of ['2.0.0', '2.1.0'])
    publish(
      { name: 'lib', version, depmigrate: { updates: './updates.json' } },
      { 'index.js': '', 'updates.json': { updates } },
    );
  for (const [version, range] of [
    ['1.0.0', '^1'],
    ['1.1.0', '^1'],
    ['2.0.0', '^1 || ^2'],
    ['2.1.0', '^2'],
    ['3.0.0', '^2'],
  ])
    publish({ name: 'plugin', version, peerDependencies: { lib: range } });
  publish({ name: 'abandoned', version: '1.0.0', peerDependencies: { lib: '^1' } });
  publish({ name: 'wrapper', version: '1.0.0', peerDependencies: { abandoned: '^1' } });
  publish({ name: 'fork', version: '1.0.0' });
  for (const [version, daysOld] of [
    ['1.0.0', 100],
    ['2.0.0', 50],
    ['2.1.0', 0],
    ['3.0.0', 0],
  ])
    publish({ name: 'fresh', version }, undefined, { daysOld });
  for (const [version, node] of [
    ['1.0.0', '>=10'],
    ['2.0.0', '>=18'],
    ['3.0.0', '>=99'],
  ])
    publish({ name: 'modern', version, engines: { node } });
  for (const version of ['1.0.0', '2.0.0']) {
    publish({ name: 'web', version });
    publish({ name: '@types/web', version }, { 'index.d.ts': `export interface Handler { version: '${version}' }` });
  }
  for (const [name, range] of [
    ['any-web', '*'],
    ['old-web', '^1'],
  ])
    publish(
      { name, version: '1.0.0', dependencies: { '@types/web': range } },
      { 'index.d.ts': "export const handler: import('web').Handler;" },
    );
});
afterAll(() => registry?.stop());

test.each(ALL)(
  '%s: upgrades a workspace to the very version asked for, with what it ships, and undoes it',
  async (manager) => {
    const app = await installedWith(registry, manager, {
      'package.json': { private: true, workspaces: ['a'] },
      ...(manager.startsWith('pnpm') && { 'pnpm-workspace.yaml': 'packages:\n  - a\n' }),
      'a/package.json': { name: 'a', version: '1.0.0', dependencies: { lib: '^1.0.0' } },
      'a/index.ts': OLD,
      'test/fixture/package.json': { dependencies: { lib: '^1.0.0' } },
      'test/fixture/index.ts': OLD,
    });
    const before = app.ownFiles();
    const { code, stderr, files } = await app.report('upgrade', 'lib@2.0.0');
    expect([code, files.map(({ path }) => path).filter((path) => !/lock|pnp/.test(path))], stderr).toEqual([
      0,
      ['a/index.ts', 'a/package.json', 'depmigrate-ledger.jsonl'],
    ]);
    expect([app.read('a/index.ts'), app.dependencies('a/package.json')]).toEqual([NEW, { lib: '^2.0.0' }]);
    expect(app.ledger().map(({ start, target }) => [start, target])).toEqual([['1.0.0', '2.0.0']]);
    await app.installFrozen();
    await app.run('undo');
    expect(app.ownFiles()).toEqual(before);
  },
);

test.each(ALL)('%s: a dependent moves along, to the first major that accepts the target', async (manager) => {
  const app = await installedWith(registry, manager, using({ lib: '1.0.0', plugin: '^1.0.0' }));
  const { code, stderr, steps } = await app.report('upgrade', 'lib');
  expect([code, steps.map(versionsIn)], stderr).toEqual([0, [['lib 1.0.0 2.1.0', 'plugin 1.1.0 2.1.0']]]);
  expect(app.dependencies()).toEqual({ lib: '2.1.0', plugin: '^2.1.0' });
  await app.installFrozen();
});

const STUCK =
  'abandoned 1.0.0 needs lib ^1, and no release of it accepts lib 2.1.0. Replace or remove it, or wait for one that does.';

test.each([
  ['npm', {}],
  [
    'npm',
    {
      'package.json': { workspaces: ['a'] },
      'a/package.json': { name: 'a', dependencies: { lib: '^1.0.0', abandoned: '^1.0.0' } },
    },
  ],
  ['pnpm 10', { 'pnpm-workspace.yaml': 'strictPeerDependencies: true\n' }],
])('%s: a dependent that cannot move blocks the step, and --force goes on (%#)', async (manager, files) => {
  const app = await installedWith(registry, manager, { ...using({ lib: '^1.0.0', abandoned: '^1.0.0' }), ...files });
  const before = app.snapshot();
  const { code, stderr, steps } = await app.report('upgrade', 'lib');
  expect([code, steps[0].status, steps[0].blockers, app.snapshot()]).toEqual([
    2,
    'blocked',
    [{ name: 'abandoned', message: STUCK }],
    before,
  ]);
  expect(stderr).toBe(
    `error: The upgrade of lib to 2.1.0 is blocked:\n  ${STUCK}\nNothing was changed. To go on all the same, pass --force.\n`,
  );
  const forced = await app.report('upgrade', 'lib', '--force');
  expect([forced.code, forced.findings?.map(({ message }) => message)], forced.stderr).toEqual([0, [STUCK]]);
});

test.each(['pnpm 10', 'pnpm 12', 'Yarn 1', 'Yarn 4', 'Bun'])(
  '%s only warns of such a dependent, so it is a finding',
  async (manager) => {
    const app = await installedWith(registry, manager, using({ lib: '^1.0.0', abandoned: '^1.0.0' }));
    const { code, findings, warnings } = await app.report('upgrade', 'lib', '--strict');
    expect([code, findings, app.installed('lib')]).toEqual([
      1,
      [expect.objectContaining({ path: 'package.json', message: STUCK, migration: 'upgrade/peers' })],
      '2.1.0',
    ]);
    // These two print no warning here.
    if (!['Bun', 'pnpm 12'].includes(manager))
      expect(warnings).toContainEqual(expect.stringMatching(/^(pnpm|yarn|bun): .*(peer|doesn't satisfy)/i));
  },
);

test('npm: a clash deeper in the tree is taken back with its cause', async () => {
  const app = await installedWith(registry, 'npm', using({ lib: '^1.0.0', wrapper: '^1.0.0' }));
  const { code, stderr } = await app.run('upgrade', 'lib');
  expect([code, app.installed('lib'), stderr]).toEqual([
    2,
    '1.0.0',
    expect.stringMatching(/a frozen install would refuse them:[^]*lib@/),
  ]);
  await app.installFrozen();
});

test('npm: a clash deeper in the tree is found where the step is let past a Node that it does not support', async () => {
  const app = await installedWith(registry, 'npm', using({ lib: '^1.0.0', wrapper: '^1.0.0', modern: '^1.0.0' }));
  const { code, stderr } = await app.run('upgrade', 'lib', 'modern@3');
  expect([code, stderr]).toEqual([2, expect.stringContaining('a frozen install would refuse them')]);
});

test.each([
  ['npm', { overrides: { lib: '1.0.0' } }],
  ['pnpm 10', { pnpm: { overrides: { lib: '1.0.0' } } }],
  ['Yarn 1', { resolutions: { lib: '1.0.0' } }],
  ["Yarn's Plug'n'Play", { resolutions: { lib: '1.0.0' } }],
  ['Bun', { overrides: { lib: '1.0.0' } }],
])('%s: an override that pins the package moves with it', async (manager, override) => {
  const app = await installedWith(registry, manager, { ...using({ lib: '1.0.0' }, override), 'a.ts': OLD });
  const manifest = app.read('package.json');
  const { code, stderr } = await app.run('upgrade', 'lib');
  expect([code, app.read('package.json'), app.read('a.ts')], stderr).toEqual([
    0,
    manifest.replaceAll('1.0.0', '2.1.0'),
    NEW,
  ]);
  await app.installFrozen();
});

test("Yarn's Plug'n'Play: an override that cannot move blocks, and under --force the version that is read back stops the step", async () => {
  const app = await installedWith(registry, "Yarn's Plug'n'Play", {
    ...using({ lib: '1.0.0' }, { resolutions: { lib: 'npm:1.0.0' } }),
    'a.ts': OLD,
  });
  const before = app.ownFiles();
  expect((await app.report('upgrade', 'lib')).steps[0].blockers[0].message).toMatch(
    /^package\.json overrides lib with "npm:1\.0\.0"/,
  );
  const { code, stderr } = await app.run('upgrade', 'lib', '--force');
  expect([code, stderr.match(/^error: .*/m)[0], app.ownFiles()]).toEqual([
    2,
    'error: The install left lib at 1.0.0 for package.json, not at 2.1.0.',
    before,
  ]);
});

const PATCH =
  'diff --git a/index.js b/index.js\nindex 1111111..2222222 100644\n--- a/index.js\n+++ b/index.js\n@@ -1 +1 @@\n-old\n+patched\n';

test.each([
  ['Yarn 4', 'package.json', using({ lib: 'patch:lib@npm%3A1.0.0#~/lib.patch' })],
  ['pnpm 10', 'package.json', using({ lib: '1.0.0' }, { pnpm: { patchedDependencies: { 'lib@1.0.0': 'lib.patch' } } })],
  [
    'pnpm 12',
    'pnpm-workspace.yaml',
    { ...using({ lib: '1.0.0' }), 'pnpm-workspace.yaml': 'patchedDependencies:\n  lib@1.0.0: lib.patch\n' },
  ],
  ['Bun', 'package.json', using({ lib: '1.0.0' }, { patchedDependencies: { 'lib@1.0.0': 'lib.patch' } })],
  ['npm', 'patches/lib+1.0.0.patch', { ...using({ lib: '1.0.0' }), 'patches/lib+1.0.0.patch': PATCH }],
])('%s: a patch in %s blocks, and is a finding under --force', async (manager, file, files) => {
  const app = await installedWith(registry, manager, { ...files, 'lib.patch': PATCH });
  const before = app.ownFiles();
  const message = expect.stringContaining(`lib is patched by ${file},`);
  const { code, steps } = await app.report('upgrade', 'lib');
  expect([code, steps[0].blockers, app.ownFiles()]).toEqual([2, [{ name: 'lib', message }], before]);
  const forced = await app.report('upgrade', 'lib', '--force');
  expect([forced.code, forced.findings, app.dependencies()], forced.stderr).toMatchObject([
    0,
    [{ message }],
    { lib: '2.1.0' },
  ]);
});

test.each([
  ['npm', { '.npmrc': 'min-release-age=7\n' }],
  ['pnpm 10', { 'pnpm-workspace.yaml': 'minimumReleaseAge: 1440\n' }],
  ['pnpm 12', {}],
  ['Yarn 4', {}],
  ['Bun', { 'bunfig.toml': 'minimumReleaseAge = 86400\n' }],
])(
  '%s: takes the newest release that is old enough, obeys a range with a finding, and leaves the policy',
  async (manager, files) => {
    const app = await installedWith(registry, manager, { ...using({ fresh: '^1.0.0' }), ...files });
    const { code, stderr, files: changed } = await app.report('upgrade', 'fresh');
    expect([code, app.installed('fresh'), changed.length], stderr).toEqual([0, '2.0.0', 2]);
    expect(stderr).toMatch(/^fresh is held back at 2\.0\.0: 3\.0\.0 is younger than \w+'s minimum release age\.$/m);
    await app.installFrozen();
    const named = await app.report('upgrade', 'fresh@3');
    expect([named.code, app.installed('fresh'), named.files?.length, named.findings], named.stderr).toMatchObject([
      0,
      '3.0.0',
      2,
      [{ migration: 'upgrade/age' }],
    ]);
  },
);

test.each(['npm', 'Yarn 1'])(
  "%s: takes the newest release that fits the project's Node, and obeys a range with a finding",
  async (manager) => {
    const app = await installedWith(registry, manager, using({ modern: '^1.0.0' }));
    const { stderr } = await app.run('upgrade', 'modern');
    expect([app.installed('modern'), stderr]).toEqual([
      '2.0.0',
      expect.stringContaining('modern is held back at 2.0.0: 3.0.0 needs Node >=99'),
    ]);
    const { code, findings } = await app.report('upgrade', 'modern@3');
    expect([code, app.installed('modern'), findings]).toMatchObject([0, '3.0.0', [{ migration: 'upgrade/engines' }]]);
  },
);

const host = (url) => url.replace(/^\w+:/, '');

test.each([
  ['npm', (url) => ({ '.npmrc': `@corp:registry=${url}\n${host(url)}:_authToken=\${TOKEN}\ncafile=./certs/ca.pem\n` })],
  [
    'Yarn 1',
    (url) => ({
      '.npmrc': `@corp:registry=${url}\n${host(url)}:_authToken=secret\nalways-auth=true\ncafile=./certs/ca.pem\n`,
    }),
  ],
  [
    'pnpm 12',
    (url) => ({
      '.npmrc': `${host(url)}:_authToken=secret\ncafile=./certs/ca.pem\n`,
      'pnpm-workspace.yaml': `registries:\n  '@corp': ${url}\n`,
    }),
  ],
  [
    'Yarn 4',
    (url) => ({
      '.yarnrc.yml': {
        httpsCaFilePath: './certs/ca.pem',
        npmScopes: { corp: { npmRegistryServer: url, npmAuthToken: '${TOKEN}' } },
      },
    }),
  ],
  [
    'Bun',
    (url) => ({
      'bunfig.toml': `cafile = "certs/ca.pem"\n[install.scopes]\ncorp = { url = "${url}", token = "$TOKEN" }\n`,
    }),
  ],
])(
  '%s: asks for a private name at its own registry alone, with its login and a relative certificate',
  async (manager, config) => {
    const corp = await serveRegistry({ token: 'secret', isSecure: true });
    onTestFinished(corp.stop);
    corp.publish({ name: '@corp/kit', version: '1.0.0' }, { 'index.d.ts': 'export const a: 1;' });
    corp.publish({ name: '@corp/kit', version: '2.0.0' }, { 'index.d.ts': 'export const b: 1;' });
    const withToken = { ...registry, env: { ...registry.env, TOKEN: 'secret' } };
    const files = { ...using({ '@corp/kit': '^1.0.0' }), ...config(corp.url), 'certs/ca.pem': corp.certificate };
    const app = await installedWith(withToken, manager, { ...files, 'a.ts': "import { a } from '@corp/kit';\n" });
    const impact = await app.report('impact', '@corp/kit');
    expect(impact.findings, impact.stderr).toMatchObject([{ path: 'a.ts', kind: 'removed' }]);
    const { code, stderr } = await app.run('upgrade', '@corp/kit');
    expect([code, app.installed('@corp/kit'), registry.asked.filter((path) => path.includes('corp'))], stderr).toEqual([
      0,
      '2.0.0',
      [],
    ]);
  },
);

test('pnpm: a workspace with no manifest at its root is upgraded as a whole, from inside a member', async () => {
  const member = (name) => ({
    [`${name}/package.json`]: { name, dependencies: { lib: '^1.0.0' } },
    [`${name}/index.ts`]: OLD,
  });
  const app = await installedWith(registry, 'pnpm 10', {
    'pnpm-workspace.yaml': 'packages:\n  - a\n  - b\n',
    ...member('a'),
    ...member('b'),
  });
  const { code, files } = await app.report('upgrade', 'lib', '--cwd', 'a');
  expect([code, files.map(({ path }) => path)]).toEqual([
    0,
    ['a/index.ts', 'a/package.json', 'b/index.ts', 'b/package.json', 'depmigrate-ledger.jsonl', 'pnpm-lock.yaml'],
  ]);
  await app.installFrozen();
});

const typed = (dependent) => ({
  ...using({ web: '^1.0.0', '@types/web': '^1.0.0', [dependent]: '^1.0.0' }),
  'tsconfig.json': { compilerOptions: { strict: true, module: 'preserve', lib: ['es5'], types: [] } },
  'a.ts': `import type { Handler } from 'web';\nimport { handler } from '${dependent}';\nexport const own: Handler = handler;\n`,
});

test.each(['Yarn 1', 'Yarn 4'])('%s: leaves one copy of a types package where the ranges allow it', async (manager) => {
  const app = await installedWith(registry, manager, typed('any-web'));
  // As if the lockfile had been written before version 2 came out.
  const lock = app
    .read('yarn.lock')
    .split('\n\n')
    .filter((block) => !/^"@types\/web@(npm:)?\*"/.test(block));
  const [separator, any] = manager === 'Yarn 1' ? ['", "', '*'] : [', ', 'npm:*'];
  app.write({ 'yarn.lock': lock.join('\n\n').replace(/^"(?=@types\/web@)/m, `"@types/web@${any}${separator}`) });
  await app.exec('install');
  const { code, findings, stderr } = await app.report('upgrade', 'web');
  expect([code, findings, app.read('yarn.lock').match(/^"@types\/web@/gm).length], stderr).toEqual([0, [], 1]);
  await app.installFrozen();
});

test.each(['npm', 'pnpm 10', 'Yarn 1', 'Bun'])(
  '%s: names a second copy of a types package as the cause of type errors',
  async (manager) => {
    const app = await installedWith(registry, manager, typed('old-web'));
    const { findings } = await app.report('upgrade', 'web');
    expect(findings).toMatchObject([
      { path: 'a.ts', line: 3, migration: 'upgrade/types' },
      {
        path: 'package.json',
        message: expect.stringMatching(/^A second copy of @types\/web, 1\.0\.0, .* It may come with old-web;/),
      },
    ]);
  },
);

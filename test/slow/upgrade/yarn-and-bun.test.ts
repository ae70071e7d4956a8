import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { installed } from '../../support/packages.js';
import { project } from '../../support/project.js';
import { runWith, startRegistry } from './registry.js';

let registry;
const [OLD, NEW] = ['sum', 'add'].map((name) => `import { ${name} } from 'lib';\n${name}(1, 2);\n`);

beforeAll(async () => {
  registry = await startRegistry();
  const changes = [{ kind: 'renameExport', from: 'sum', to: 'add' }];
  const updates = [{ package: 'lib', version: '2.0.0', description: 'change', repeatable: false, changes }];
  await registry.publish({ name: 'lib', version: '1.0.0' }, { 'index.js': '' });
  for (const version of ['2.0.0', '2.1.0']) {
    const manifest = { name: 'lib', version, depmigrate: { updates: './updates.json' } };
    await registry.publish(manifest, { 'index.js': '', 'updates.json': { updates } });
  }
}, 600_000);
afterAll(() => registry?.stop());

/** Each is pointed at the registry on loopback, and told to call no other host. */
const yarn1 = (url) => ({ '.yarnrc': `registry "${url}"\ndisable-self-update-check true\n` });
const yarn4 = (linker) => (url) => ({
  'yarn.lock': '',
  '.yarnrc.yml': {
    npmRegistryServer: url,
    unsafeHttpWhitelist: ['127.0.0.1'],
    nodeLinker: linker,
    enableTelemetry: false,
    enableImmutableInstalls: false,
    npmMinimalAgeGate: 0,
  },
});
const bun = (url) => ({ 'bunfig.toml': `telemetry = false\n[install]\nregistry = "${url}"\n` });

test.each([
  ['Yarn 1', 'yarn-1', 'yarn', 'yarn.lock', yarn1],
  ['Yarn 4', 'yarn-4', 'yarn', 'yarn.lock', yarn4('node-modules')],
  ['Bun', 'bun-1', 'bun', 'bun.lock', bun],
])(
  '%s: upgrades a workspace to the very version asked for, and undoes it',
  async (_, tool, program, lockfile, config) => {
    const { app, env } = await installedWith(tool, program, config);
    const own = () => ['a/package.json', 'a/index.ts', lockfile].map(app.read);
    const before = own();

    const { code, stdout, stderr } = await runWith(app, env, 'upgrade', 'lib@2.0.0');
    expect([code, stdout.trim().split('\n').sort()], stderr).toEqual([
      0,
      ['create depmigrate-ledger.jsonl', 'update a/index.ts', 'update a/package.json', `update ${lockfile}`],
    ]);
    expect([app.read('a/index.ts'), JSON.parse(app.read('a/package.json')).dependencies]).toEqual([
      NEW,
      { lib: '^2.0.0' },
    ]);
    expect(app.ledger().map(({ start, target }) => [start, target])).toEqual([['1.0.0', '2.0.0']]);

    await runWith(app, env, 'undo');
    expect(own()).toEqual(before);
  },
);

test("Yarn's Plug'n'Play: runs the migrations that the new version ships, though it lies in a zip file", async () => {
  const { app, env } = await installedWith('yarn-4', 'yarn', yarn4('pnp'));
  const { code, stderr } = await runWith(app, env, 'upgrade', 'lib');
  expect([code, app.read('a/index.ts')], stderr).toEqual([0, NEW]);
});

async function installedWith(tool, program, config) {
  const env = { ...registry.env, PATH: join(installed(tool), '.bin') + delimiter + registry.env.PATH };
  const app = project({
    'package.json': { private: true, workspaces: ['a'] },
    'a/package.json': { name: 'a', version: '1.0.0', dependencies: { lib: '^1.0.0' } },
    'a/index.ts': OLD,
    ...config(registry.url),
  });
  await promisify(execFile)(program, ['install'], { cwd: app.root, env });
  return { app, env };
}

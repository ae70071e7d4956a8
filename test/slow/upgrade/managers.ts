import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { installed } from '../../support/packages.js';
import { project } from '../../support/project.js';
import { runWith } from './registry.js';

const yarn4 = (nodeLinker) => ({
  tool: 'yarn-4',
  program: 'yarn',
  frozen: ['install', '--immutable'],
  config: (url) => ({
    'yarn.lock': '',
    '.yarnrc.yml': {
      npmRegistryServer: url,
      unsafeHttpWhitelist: ['127.0.0.1'],
      nodeLinker,
      enableTelemetry: false,
      enableImmutableInstalls: false,
      enableGlobalCache: false,
    },
  }),
});
const pnpm = (tool) => ({ tool, program: 'pnpm', frozen: ['install', '--frozen-lockfile'], config: () => ({}) });

/** Each is pointed at the registry on loopback, and told to call no other host. */
export const MANAGERS = {
  npm: { program: 'npm', frozen: ['ci'], config: () => ({}) },
  'pnpm 10': pnpm('pnpm-10'),
  'pnpm 12': pnpm('pnpm-12'),
  'Yarn 1': {
    tool: 'yarn-1',
    program: 'yarn',
    frozen: ['install', '--frozen-lockfile'],
    config: (url) => ({ '.yarnrc': `registry "${url}"\ndisable-self-update-check true\n` }),
  },
  'Yarn 4': yarn4('node-modules'),
  "Yarn's Plug'n'Play": yarn4('pnp'),
  Bun: {
    tool: 'bun-1',
    program: 'bun',
    frozen: ['install', '--frozen-lockfile'],
    config: (url) => ({ 'bunfig.toml': `telemetry = false\n[install]\nregistry = "${url}"\n` }),
  },
};

/** A project that one package manager has installed. Its own `.yarnrc.yml` and `bunfig.toml` add to the manager's. */
export async function installedWith(registry, manager, files) {
  const { tool, program, frozen, config } = MANAGERS[manager];
  const env = { ...registry.env, PATH: (tool ? join(installed(tool), '.bin') + delimiter : '') + registry.env.PATH };
  const base = config(registry.url);
  const merged = Object.entries(files).map(([path, content]) => {
    const earlier = base[path] ?? '';
    return [path, typeof content === 'string' ? earlier + content : { ...earlier, ...content }];
  });
  const app = project({ ...base, ...Object.fromEntries(merged) });
  const exec = (...args) => promisify(execFile)(program, args, { cwd: app.root, env });
  await exec('install');
  const run = (...args) => runWith(app, env, ...args);
  return {
    ...app,
    env,
    exec,
    run,
    async report(...args) {
      const { code, stdout, stderr } = await run(...args, '--json');
      return { code, stderr, ...(stdout && JSON.parse(stdout)) };
    },
    installFrozen: () => exec(...frozen),
    dependencies: (path = 'package.json') => JSON.parse(app.read(path)).dependencies,
    installed: (name) => JSON.parse(app.read(`node_modules/${name}/package.json`)).version,
    ownFiles: () =>
      Object.fromEntries(Object.entries(app.snapshot()).filter(([path]) => !/node_modules|^\.yarn\//.test(path))),
    commitAll() {
      app.write({ '.gitignore': 'node_modules\n' });
      for (const args of [
        ['init', '-qb', 'main'],
        ['add', '-A'],
        ['commit', '-qm', 'Start'],
      ])
        app.git(...args);
    },
  };
}

/** `name from to` for each package of a step in a report. */
export function versionsIn({ packages }) {
  return packages.map(({ name, from, to }) => `${name} ${from} ${to}`.trim());
}

import { join } from 'node:path';
import { isRecord } from '../collections.js';
import { valueAt } from '../workspace/manifest.js';
import { parseYaml } from '../workspace/yaml-file.js';
import type { Manager, Surroundings } from './manager.js';
import {
  type Connection,
  type Settings,
  connectionIn,
  credentialsFor,
  cutoffFor,
  foldersFrom,
  homeOf,
  readSettingsFile,
  withVariables,
} from './npmrc.js';
import { parseAnswer } from './run-program.js';

/** Yarn from version 2, which does not read npm's config. */
export async function yarn(surroundings: Surroundings): Promise<Manager> {
  const settings = await readSettings(surroundings);
  const cutoff = cutoffFor(Number(settings['npmMinimalAgeGate']), settings['npmPreapprovedPackages']);
  return {
    program: 'yarn',
    connection: connectionIn(inNpmKeys(settings), surroundings.root),
    cutoff,
    rejects: { peers: false, engines: false },
    installsPeers: false,
    install: ({ young = [] }) => ({
      args: ['install', '--no-immutable'],
      env: young.length > 0 ? { YARN_NPM_PREAPPROVED_PACKAGES: [...(cutoff?.exempt ?? []), ...young].join() } : {},
    }),
    warning: /YN00(02|04|60|68|76|86):/,
    advice: { why: 'yarn why', dedupe: 'yarn dedupe' },
  };
}

/** Yarn's own list has the defaults, but neither secrets nor maps: those come from its files and variables. */
async function readSettings({ root, env, ask }: Surroundings): Promise<Settings> {
  const files = [homeOf(env), ...foldersFrom(root).reverse()].map((folder) => join(folder, '.yarnrc.yml'));
  const layers = files.map((file) => withVariables(parseYaml(readSettingsFile(file), file), env));
  const secrets = { npmAuthToken: env['YARN_NPM_AUTH_TOKEN'], npmAuthIdent: env['YARN_NPM_AUTH_IDENT'] };
  const listed = (await ask('config', '--json')).stdout
    .split('\n')
    .map(parseAnswer)
    .filter((line) => valueAt(line, 'type') !== 'SECRET')
    .map((line) => ({ [String(valueAt(line, 'key'))]: valueAt(line, 'effective') }));
  return [...layers, secrets, ...listed].reduce(merge, {}) as Settings;
}

function merge(below: unknown, above: unknown): unknown {
  if (!isRecord(below) || !isRecord(above)) return above ?? below;
  const keys = Object.keys({ ...below, ...above });
  return Object.fromEntries(keys.map((key) => [key, merge(valueAt(below, key), valueAt(above, key))]));
}

function inNpmKeys(settings: Settings): Connection {
  const registry = settings['npmRegistryServer'] as string | undefined;
  const entriesOf = (key: string): [string, unknown][] => Object.entries(isRecord(settings[key]) ? settings[key] : {});
  const scopes = entriesOf('npmScopes').map(([scope, config]) => ({
    scope,
    config,
    url: (valueAt(config, 'npmRegistryServer') as string | undefined) ?? registry,
  }));
  // In Yarn's order: the login of the scope, else of its registry, else the general one.
  const logins: [url: string | undefined, config: unknown][] = [
    ...[registry, ...scopes.map(({ url }) => url)].map((url): [string | undefined, unknown] => [url, settings]),
    ...entriesOf('npmRegistries'),
    ...scopes.map(({ url, config }): [string | undefined, unknown] => [url, config]),
  ];
  return Object.assign(
    {
      registry,
      cafile: settings['httpsCaFilePath'] ?? settings['caFilePath'],
      proxy: settings['httpProxy'],
      'https-proxy': settings['httpsProxy'],
      'strict-ssl': settings['enableStrictSsl'],
      offline: String(settings['enableNetwork']) === 'false' || undefined,
    },
    ...scopes.map(({ scope, url }) => ({ [`@${scope}:registry`]: url })),
    ...logins.map(
      ([url, config]) =>
        url && credentialsFor(url, { token: valueAt(config, 'npmAuthToken'), login: valueAt(config, 'npmAuthIdent') }),
    ),
  ) as Connection;
}

import { join } from 'node:path';
import { isRecord } from '../collections.js';
import { ExpectedError, messageOf } from '../errors.js';
import { valueAt } from '../workspace/manifest.js';
import type { Manager, Surroundings } from './manager.js';
import {
  type Connection,
  type Settings,
  connectionIn,
  credentialsFor,
  cutoffFor,
  homeOf,
  readNpmrc,
  readSettingsFile,
  withVariables,
} from './npmrc.js';

/** Bun has no command that prints its settings, so its files are read. */
export async function bun(surroundings: Surroundings): Promise<Manager> {
  const { root, env } = surroundings;
  const files = [join(env['XDG_CONFIG_HOME'] || homeOf(env), '.bunfig.toml'), join(root, 'bunfig.toml')];
  const settings = withVariables(Object.assign({}, ...(await Promise.all(files.map(installTable)))) as Settings, env);
  const scopes = Object.entries(isRecord(settings['scopes']) ? settings['scopes'] : {});
  const connection = Object.assign(
    readNpmrc(surroundings),
    settings['cafile'] && { cafile: settings['cafile'] },
    server('registry', env['BUN_CONFIG_REGISTRY'] || settings['registry']),
    ...scopes.map(([scope, config]) => server(`@${scope.replace(/^@/, '')}:registry`, config)),
  ) as Connection;
  const cutoff = cutoffFor(Number(settings['minimumReleaseAge']) / 60, settings['minimumReleaseAgeExcludes']);
  return {
    program: 'bun',
    connection: connectionIn(connection, root),
    cutoff,
    rejects: { peers: false, engines: false },
    installsPeers: settings['peer'] !== false,
    install: ({ young = [] }) => ({
      args: [
        'install',
        ...(young.length > 0 ? [`--minimum-release-age-excludes=${[...(cutoff?.exempt ?? []), ...young].join()}`] : []),
      ],
    }),
    warning: /^warn:|^Blocked \d+ postinstall/,
    advice: { why: 'bun why' },
  };
}

async function installTable(file: string): Promise<unknown> {
  // Bun writes a variable as `$NAME`.
  const text = readSettingsFile(file).replace(/\$(\w+)/g, '${$1}');
  try {
    return text && (await import('smol-toml')).parse(text)['install'];
  } catch (error) {
    throw new ExpectedError(
      `${file} is not valid TOML: ${messageOf(error).split('\n')[0]}`,
      'Correct it and run again.',
    );
  }
}

/** A registry is an address, or a table with the address and a login. */
function server(key: string, config: unknown): Connection {
  const [url = config, token, name, password] = ['url', 'token', 'username', 'password'].map((field) =>
    valueAt(config, field),
  );
  if (typeof url !== 'string') return {};
  return { [key]: url, ...credentialsFor(url, { token, login: name && `${String(name)}:${String(password)}` }) };
}

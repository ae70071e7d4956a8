import { join } from 'node:path';
import { isRecord } from '../collections.js';
import { parseYaml } from '../workspace/yaml-file.js';
import type { Manager, Surroundings } from './manager.js';
import {
  type Settings,
  connectionIn,
  cutoffFor,
  homeOf,
  isOn,
  readNpmrc,
  readSettingsFile,
  settingsInEnv,
  withVariables,
} from './npmrc.js';
import { parseAnswer } from './run-program.js';

/** From version 11, a release must be a day old unless the project says otherwise. */
const DEFAULT_AGE = { from: 11, minutes: 24 * 60 };

export async function pnpm(surroundings: Surroundings): Promise<Manager> {
  const { root, env, ask } = surroundings;
  const home = join(env['XDG_CONFIG_HOME'] || join(homeOf(env), '.config'), 'pnpm');
  const file = parseYaml(readSettingsFile(join(root, 'pnpm-workspace.yaml')), 'pnpm-workspace.yaml');
  const settings: Settings = {
    ...readNpmrc(surroundings, [join(home, 'rc'), join(home, 'auth.ini')]),
    ...inKebabCase(withVariables(file, env)),
    ...settingsInEnv(env, 'pnpm_config_'),
    ...inKebabCase(parseAnswer((await ask('config', 'list', '--json')).stdout)),
  };
  const major = Number(/^pnpm\/(\d+)/.exec(String(settings['user-agent']))?.[1]);
  const minutes = settings['minimum-release-age'] ?? (major >= DEFAULT_AGE.from ? DEFAULT_AGE.minutes : 0);
  const cutoff = cutoffFor(Number(minutes), settings['minimum-release-age-exclude']);
  return {
    program: 'pnpm',
    connection: connectionIn({ ...settings, ...serversIn(settings['registries']) }, root),
    cutoff,
    rejects: { peers: isOn(settings['strict-peer-dependencies']), engines: isOn(settings['engine-strict']) },
    installsPeers: String(settings['auto-install-peers']) !== 'false',
    install: ({ peers, engines, young = [] }) => ({
      args: [
        'install',
        '--no-frozen-lockfile',
        ...(peers ? ['--no-strict-peer-dependencies'] : []),
        ...(engines ? ['--config.engine-strict=false'] : []),
        // A flag that is given only once is not taken for a list.
        ...(young.length > 0 ? [...(cutoff?.exempt ?? []), ...young, ...young] : []).map(
          (name) => `--config.minimum-release-age-exclude=${name}`,
        ),
      ],
    }),
    warning: /^\W*warn(ing)?\b(?!.*deprecated)|(unmet|missing) peer|Ignored build scripts/i,
    advice: { why: 'pnpm why', dedupe: 'pnpm dedupe' },
  };
}

/** pnpm spells its keys in both ways, and puts a word in the place of a secret. */
function inKebabCase(settings: unknown): Settings {
  const pairs = Object.entries(isRecord(settings) ? settings : {})
    .filter(([, value]) => value !== '(protected)')
    .map(([key, value]) => [/^\w+$/.test(key) ? key.replace(/[A-Z]/g, '-$&').toLowerCase() : key, value]);
  return Object.fromEntries(pairs) as Settings;
}

/** `registries` maps scopes to addresses. In its other form, pnpm lists each scope's registry in npm's way too. */
function serversIn(registries: unknown): Settings {
  const pairs = Object.entries(isRecord(registries) ? registries : {})
    .filter(([, url]) => typeof url === 'string')
    .map(([scope, url]) => [scope === 'default' ? 'registry' : `${scope}:registry`, url]);
  return Object.fromEntries(pairs) as Settings;
}

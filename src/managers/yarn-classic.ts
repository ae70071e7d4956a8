import { valueAt } from '../workspace/manifest.js';
import type { Manager, Surroundings } from './manager.js';
import { type Settings, connectionIn, isOn, readNpmrc } from './npmrc.js';
import { parseAnswer } from './run-program.js';

/** Yarn 1, which reads npm's config too, and lets that win over its own. */
export async function yarnClassic(surroundings: Surroundings): Promise<Manager> {
  const { stdout } = await surroundings.ask('config', 'list', '--json');
  const lists = stdout.split('\n').map(parseAnswer);
  const [own, ofNpm] = lists.filter((line) => valueAt(line, 'type') === 'inspect').map((line) => valueAt(line, 'data'));
  const settings: Settings = Object.assign({}, own, ofNpm ?? readNpmrc(surroundings));
  return {
    program: 'yarn',
    connection: connectionIn(settings, surroundings.root),
    rejects: { peers: false, engines: !isOn(settings['ignore-engines'] ?? settings['--install.ignore-engines']) },
    installsPeers: false,
    install: ({ engines }) => ({ args: ['install', '--non-interactive', ...(engines ? ['--ignore-engines'] : [])] }),
    warning: /^warning (?!.*No license field)(?!\S+( > \S+)*@\S+: )/,
    advice: { why: 'yarn why' },
  };
}

import { isRecord } from '../collections.js';
import type { Manager, Surroundings } from './manager.js';
import { type Settings, connectionIn, cutoffFor, isOn, readNpmrc } from './npmrc.js';
import { parseAnswer } from './run-program.js';

export async function npm(surroundings: Surroundings): Promise<Manager> {
  const answer = parseAnswer((await surroundings.ask('config', 'list', '--json')).stdout);
  const settings: Settings = { ...readNpmrc(surroundings), ...(isRecord(answer) && answer) };
  const minutes = settings['before']
    ? (Date.now() - Date.parse(String(settings['before']))) / 60_000
    : Number(settings['min-release-age']) * 24 * 60;
  const cutoff = cutoffFor(minutes, settings['min-release-age-exclude']);
  const quiet = ['--no-audit', '--no-fund'];
  // Earlier versions empty node_modules even in a dry run of `ci`.
  const frozen = parseInt(String(settings['npm-version'])) >= 11 ? ['ci'] : ['install', '--package-lock-only'];
  const hasLockfile = String(settings['package-lock']) !== 'false';
  return {
    program: 'npm',
    connection: connectionIn(settings, surroundings.root),
    cutoff,
    rejects: {
      peers: !isOn(settings['legacy-peer-deps']) && !isOn(settings['force']),
      engines: isOn(settings['engine-strict']),
    },
    installsPeers: !isOn(settings['legacy-peer-deps']),
    install: ({ peers, engines, young = [] }) => ({
      args: [
        'install',
        ...quiet,
        ...(peers ? ['--force'] : []),
        ...(engines ? ['--no-engine-strict'] : []),
        ...(young.length > 0 ? [...(cutoff?.exempt ?? []), ...young] : []).map(
          (name) => `--min-release-age-exclude=${name}`,
        ),
      ],
    }),
    frozenTest: hasLockfile ? [...frozen, '--dry-run', '--ignore-scripts', '--no-engine-strict', ...quiet] : undefined,
    warning: /^npm warn (?!deprecated|using --force)\s*\S+\s+\S/i,
    advice: { why: 'npm explain', dedupe: 'npm dedupe' },
  };
}

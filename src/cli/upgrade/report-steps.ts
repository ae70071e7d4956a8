import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Entry } from '../../registry/entry.js';
import { readRegistry } from '../../registry/read-registry.js';
import { decode } from '../../tree/encoding.js';
import { registriesShippedBy } from '../../upgrade/migrate-step.js';
import { majorOf } from '../../upgrade/ranges.js';
import { type Move, type Situation, type UpgradeStep, blockersOf, nameAfter } from '../../upgrade/step.js';
import { valueAt } from '../../workspace/manifest.js';
import { compareVersions, releaseOf } from '../../workspace/versions.js';
import type { Flags } from '../flags.js';
import type { StepReport } from '../report.js';

/** The entries whose versions a step crosses, and that are not optional. */
export function crossedEntries(entries: Entry[], { moves }: UpgradeStep): Entry[] {
  const crosses = ({ direct, to }: Move, entry: Entry): boolean =>
    to?.name === entry.package &&
    compareVersions(releaseOf(direct.version) ?? '0.0.0', entry.version) < 0 &&
    compareVersions(entry.version, releaseOf(to.version)!) <= 0;
  const crossed = entries.filter((entry) => !entry.optional && moves.some((move) => crosses(move, entry)));
  return [...new Map(crossed.map((entry) => [entry.id, entry])).values()];
}

/** The entries that are known before a step, with those that its new versions ship. */
export async function entriesAhead(situation: Situation, { moves }: UpgradeStep): Promise<Entry[]> {
  const shipped = (await registriesShippedBy(situation, moves)).flatMap((file) => {
    const registry = { origin: 'dependency', file, label: file, base: dirname(file) } as const;
    return readRegistry(decode(readFileSync(file)).text, registry).entries;
  });
  return [...situation.entries, ...shipped];
}

/** These reporters have no list of steps, so what stands against a step has to be a finding there. */
export function showsOnlyFindings({ reporter }: Flags): boolean {
  return reporter === 'github' || reporter === 'sarif';
}

/** A step as a report has it, given the entries that it crosses. */
export function reportUpgradeStep(step: UpgradeStep, entries: Entry[]): StepReport {
  const packages = step.moves.map((move) => ({
    name: nameAfter(move),
    from: move.direct.version ?? '',
    to: move.to?.version ?? '',
    reason: nameAfter(move) === move.direct.name ? move.reason : `it takes the place of ${move.direct.name}`,
  }));
  const guides = entries.flatMap(({ docs }) => docs?.replace(/#.*/, '') ?? []);
  const unguided = step.moves.filter(
    ({ kind, direct, to }) => kind === 'asked' && majorOf(to!.version) !== majorOf(direct.version ?? '0'),
  );
  return {
    packages,
    migrations: entries.map(({ id }) => id),
    blockers: blockersOf(step).map(({ direct, message }) => ({ name: direct.name, message })),
    notes: [...new Set(entries.flatMap(({ notes = [] }) => notes))],
    docs: [...new Set(guides.length > 0 ? guides : unguided.flatMap((move) => releaseNotesOf(move) ?? []))],
  };
}

function releaseNotesOf({ to }: Move): string | undefined {
  const { repository, homepage } = to!.manifest;
  const project = /(?:github\.com[/:]|^github:|^(?=[\w.-]+\/[\w.-]+$))([\w.-]+\/[\w.-]+?)(?:\.git)?(?:[/#]|$)/.exec(
    String(valueAt(repository, 'url') ?? repository),
  )?.[1];
  if (project && !to!.name.startsWith('@types/')) return `https://github.com/${project}/releases`;
  return typeof homepage === 'string' && /^https?:\/\//.test(homepage) ? homepage : undefined;
}

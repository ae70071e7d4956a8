import { groupBy } from '../collections.js';
import type { Step } from '../plan/plan.js';
import { providersOf } from '../workspace/providers.js';
import { compareVersions } from '../workspace/versions.js';
import { namesOf } from './candidates.js';
import type { Job } from './job.js';
import type { SourceFiles } from './source-files.js';

/**
 * The steps that can run as one job: the same entry with the same options, in workspaces on the same version. Code that
 * they share is then seen once and whole, so only starts in different majors, which a module may tell apart, split a job.
 */
export function batchesOf(steps: Step[]): Step[][] {
  const keyOf = ({ entry, site, recorded }: Step): string =>
    JSON.stringify([entry.id, site.name, site.target.version, recorded?.options ?? {}]);
  return [...groupBy(steps, keyOf).values()].flatMap((alike) => {
    const lowest = lowestStart(alike);
    return [...groupBy(alike, (step) => (startOf(step) ?? lowest)?.split('.')[0]).values()];
  });
}

function lowestStart(steps: Step[]): string | undefined {
  return steps.flatMap((step) => startOf(step) ?? []).sort(compareVersions)[0];
}

/** The version that a module is told the code was written for. A rerun is told what the first run was. */
function startOf({ entry, recorded, start }: Step): string | undefined {
  if (entry.implementation === undefined) return undefined;
  return recorded?.status === 'applied' ? (recorded.start ?? undefined) : start?.version;
}

export function jobFor(steps: Step[], options: Record<string, unknown>): Job {
  const [{ entry, site, recorded, runs = [] }] = steps as [Step];
  const own = new Set(steps.map((step) => step.site.workspace));
  const before = recorded?.status === 'applied' ? runs.slice(0, runs.indexOf(recorded)) : runs;
  return {
    entry,
    name: site.name,
    workspaces: steps.map((step) => step.site.workspace),
    earlier: before.flatMap(({ workspace, wrote = [] }) => (own.has(workspace) ? [] : wrote)),
    start: lowestStart(steps),
    target: site.target.version,
    options,
  };
}

/** Tells which step of a batch a changed file counts for. */
export function ownerAmong(steps: Step[], files: SourceFiles): (path: string) => Step {
  const { repository } = files;
  const providers = providersOf(repository, namesOf(files, jobFor(steps, {})));
  const byWorkspace = new Map(steps.map((step) => [step.site.workspace, step]));
  return (path) => byWorkspace.get(providers.get(repository.workspaceOf(path).path)!) ?? steps[0]!;
}

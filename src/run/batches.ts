import { groupBy } from '../collections.js';
import type { Step } from '../plan/plan.js';
import { scopeOf } from './candidates.js';
import type { Job } from './job.js';
import type { SourceFiles } from './source-files.js';

/** The steps that can run as one job: the same entry with the same options, in workspaces that go between the same versions. */
export function batchesOf(steps: Step[]): Step[][] {
  const keyOf = (step: Step): string => {
    const { entry, site, recorded } = step;
    return JSON.stringify([entry.id, site.name, startOf(step), site.target.version, recorded?.options ?? {}]);
  };
  return [...groupBy(steps, keyOf).values()];
}

/** The version that a module is told the code was written for. A rerun is told what the first run was. */
function startOf({ entry, recorded, start }: Step): string | undefined {
  if (entry.implementation === undefined) return undefined;
  return recorded?.status === 'applied' ? (recorded.start ?? undefined) : start?.version;
}

export function jobFor(steps: Step[], options: Record<string, unknown>): Job {
  const [{ entry, site }] = steps as [Step];
  return {
    entry,
    name: site.name,
    workspaces: steps.map((step) => step.site.workspace),
    start: startOf(steps[0]!),
    target: site.target.version,
    options,
  };
}

/** Tells which step of a batch a changed file counts for. */
export function ownerAmong(steps: Step[], files: SourceFiles): (path: string) => Step {
  const scopes = steps.map((step) => scopeOf(files, jobFor([step], {})));
  return (path) => steps.find((_, index) => scopes[index]!(path)) ?? steps[0]!;
}

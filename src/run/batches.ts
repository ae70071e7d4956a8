import { groupBy } from '../collections.js';
import type { Step } from '../plan/plan.js';
import { scopeOf } from './candidates.js';
import type { Job } from './job.js';
import type { SourceFiles } from './source-files.js';

/** The steps that can run as one job: the same entry with the same options, in workspaces on the same version. */
export function batchesOf(steps: Step[]): Step[][] {
  const keyOf = ({ entry, site, recorded }: Step): string =>
    JSON.stringify([entry.id, site.name, site.target.version, recorded?.options ?? {}]);
  return [...groupBy(steps, keyOf).values()];
}

export function jobFor(steps: Step[], options: Record<string, unknown>): Job {
  const [{ entry, site }] = steps as [Step];
  return {
    entry,
    name: site.name,
    workspaces: steps.map((step) => step.site.workspace),
    target: site.target.version,
    options,
  };
}

/** Tells which step of a batch a changed file counts for. */
export function ownerAmong(steps: Step[], files: SourceFiles): (path: string) => Step {
  const scopes = steps.map((step) => scopeOf(files, jobFor([step], {})));
  return (path) => steps.find((_, index) => scopes[index]!(path)) ?? steps[0]!;
}

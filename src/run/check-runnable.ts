import { checkOptionsAreTaken } from '../plan/job-options.js';
import type { Step } from '../plan/plan.js';
import { requireEntryFile } from '../registry/entry-files.js';
import { mentionsModule } from '../usages/text-filter.js';
import { matcher } from '../workspace/globs.js';
import { hasConflictMarkers, refuseConflicts } from './conflict-markers.js';
import type { Prepared } from './prepare.js';

/** Refuses a run that could not end well, before any of it is done, and warns of flags that are likely slips. */
export function checkRunnable({ request, repository, tree, files }: Prepared, steps: Step[]): void {
  for (const glob of request.include.filter((one) => !one.startsWith('!') && !files.paths().some(matcher([one]))))
    repository.warnings.push(`--include ${glob} matches no source file. Paths and globs start at the project's root.`);
  // An option of an upgrade may be meant for another of its steps.
  if (!request.upgrade || request.packages.length > 0)
    checkOptionsAreTaken(
      steps.filter(({ action }) => action !== 'replay'),
      request.options,
    );
  for (const { entry, means } of steps)
    if (means === 'run' && entry.implementation !== undefined) requireEntryFile(entry);
  const names = [...new Set(steps.map(({ site }) => site.name))];
  const isConflictedUser = (path: string): boolean => {
    const text = (files.canEdit(path) && files.text(path)) || '';
    return hasConflictMarkers(text) && names.some((name) => mentionsModule(text, name));
  };
  if (names.length > 0) refuseConflicts(tree, files.paths().filter(isConflictedUser));
}

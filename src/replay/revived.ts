import type { SourceFiles } from '../engine/source-files.js';
import { commitSource } from '../git/commit-source.js';
import { changedBetween } from '../git/history.js';
import type { Step } from '../plan/plan.js';
import { tryGit } from '../run-git.js';
import { mentionsModule } from '../usages/text-filter.js';
import type { Since, Timeline } from './timeline.js';

/** How many commits before the upgrade are searched for the deletion of a file that is back. */
const MAX_SEARCHED = 500;

/**
 * The commits before the upgrade that took code away which has come back since, by a revert or as a restored file. Each
 * comes with the files that hold such code.
 */
export function revivedIn(since: Since, step: Step, timeline: Timeline, files: SourceFiles): Map<string, string[]> {
  const { checkout } = timeline;
  const revived = new Map(since.reverted.map((id) => [id, [...changedBetween(checkout, `${id}^..${id}`).keys()]]));
  const [base] = since.bases;
  if (!base) return revived;
  const known = new Set([...commitSource(checkout, base).list(), ...[...revived.values()].flat()]);
  const added = new Set(
    files.paths().filter((path) => !known.has(path) && mentionsModule(files.text(path) ?? '', step.site.name)),
  );
  if (added.size === 0) return revived;
  const commits = timeline.history.ahead(base, MAX_SEARCHED).join('\n');
  const args = ['diff-tree', '--stdin', '-r', '-z', '--relative', '--name-only', '--no-renames', '--diff-filter=D'];
  let commit = '';
  for (const word of tryGit(checkout.root, args, `${commits}\n`)?.toString().split('\0') ?? []) {
    if (/^[0-9a-f]{40,}$/.test(word)) commit = word;
    else if (added.delete(word)) revived.set(commit, [...(revived.get(commit) ?? []), word]);
  }
  return revived;
}

import { ExpectedError } from '../errors.js';
import type { PendingTree } from '../tree/pending-tree.js';

export function hasConflictMarkers(text: string): boolean {
  const start = text.includes('<<<<<<<') ? text.search(/^<{7}(?: |\r?$)/m) : -1;
  return start >= 0 && /^={7}\r?$/m.test(text.slice(start)) && /^>{7}(?: |\r?$)/m.test(text.slice(start));
}

/** Such a file holds two versions of the code, of which one may be migrated already. */
export function refuseConflicts(tree: PendingTree, paths: string[]): void {
  const conflicted = [...new Set(paths)].filter((path) => hasConflictMarkers(tree.originalText(path) ?? ''));
  if (conflicted.length === 0) return;
  throw new ExpectedError(
    `${conflicted.join(', ')} ${conflicted.length === 1 ? 'holds' : 'hold'} conflict markers.`,
    'Run depmigrate resolve to settle the conflicts that a migration caused, settle the rest by hand, and run again.',
  );
}

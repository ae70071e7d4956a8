import { join } from 'node:path';
import { ExpectedError } from '../errors.js';
import { type Journal, readJournal } from './journal.js';
import { hasSameContent, readState } from './replace-file.js';
import type { FileChange } from './tree.js';

/** The changes that take the last run back. Undefined if there is no run to take back. */
export function planUndo(root: string): { run: Journal; changes: FileChange[] } | undefined {
  const run = readJournal(root, 'last-run.json');
  if (!run || run.isUndo) return undefined;
  const files = run.files.map((file) => ({ ...file, now: readState(join(root, file.path)) }));
  const edited = files.filter(({ now, before, after }) => !hasSameContent(now, after) && !hasSameContent(now, before));
  if (edited.length > 0) {
    throw new ExpectedError(
      `Undoing the last run would lose later edits in:\n${edited.map(({ path }) => path).join('\n')}`,
      'Nothing was changed. Take those edits out and undo again, or revert the run with git.',
    );
  }
  const changes = files.flatMap(({ path, now, before, after }) => {
    // A mode that a person has set since is theirs.
    const restored = before && { ...before, mode: now && now.mode !== after?.mode ? now.mode : before.mode };
    return hasSameContent(now, restored) && now?.mode === restored?.mode
      ? []
      : [{ path, before: now, after: restored }];
  });
  return { run, changes };
}

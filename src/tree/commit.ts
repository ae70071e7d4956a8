import { AsyncLocalStorage } from 'node:async_hooks';
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ExpectedError, messageOf } from '../errors.js';
import { headOf } from '../run-git.js';
import { type Journal, closeJournal, stagedPath, writeJournal } from './journal.js';
import { lock } from './lock.js';
import { type Recovered, applyRecovery, planRecovery, recover } from './recover.js';
import { hasSameContent, makeFolder, readState } from './replace-file.js';
import { statePath } from './state-folder.js';
import type { FileChange } from './tree.js';
import { foldersAbove, writeFiles, writing } from './write-files.js';

/** The project whose lock the running code holds, and the journal that `asOneRun` keeps open. */
const held = new AsyncLocalStorage<{ root: string; journal?: Journal }>();

export function holdsLock(root: string): boolean {
  return held.getStore()?.root === root;
}

/**
 * Runs `work` with the project to itself, after recovering from any run that died while it wrote. `work` is told what
 * the recovery did. Calls may nest.
 */
export async function whileLocked<Result>(
  root: string,
  work: (recovered?: Recovered) => Promise<Result>,
): Promise<Result> {
  if (holdsLock(root)) return work();
  const release = lock(root);
  try {
    return await held.run({ root }, work, recover(root));
  } finally {
    release();
  }
}

/**
 * Makes one run of all that `work` commits and of what other programs do to the `watched` files meanwhile. If `work`
 * throws or the process dies, all of it is taken back; otherwise `undo` takes it back as a whole.
 */
export function asOneRun<Result>(root: string, watched: string[], work: () => Promise<Result>): Promise<Result> {
  return whileLocked(root, async () => {
    const files = [...new Set(watched)].map((path) => {
      const state = readState(join(root, path));
      return { path, before: state, after: state, isOpen: true };
    });
    const journal: Journal = { files, folders: [], head: headOf(root) };
    try {
      writing('the journal', () => {
        clearStaged(root);
        writeJournal(root, journal);
      });
      const result = await held.run({ root, journal }, work);
      const changed = journal.files
        .map(({ path, before, after, isOpen }) => ({
          path,
          before,
          after: isOpen ? readState(join(root, path)) : after,
        }))
        .filter(({ before, after }) => !hasSameContent(before, after) || before?.mode !== after?.mode);
      writing('the journal', () => {
        writeJournal(root, { ...journal, files: changed });
        closeJournal(root, changed.length > 0 ? 'done' : 'taken back');
      });
      return result;
    } catch (error) {
      return takeBack(root, error);
    }
  });
}

/**
 * Writes the changes to the disk, all or none. A file that is not as its `before` says stops the write. `undoing` is the
 * run that these changes take back.
 */
export function commitChanges(root: string, changes: FileChange[], undoing?: Journal): void {
  const deleted = changes.filter(({ after }) => !after).flatMap(({ path }) => foldersAbove(path));
  const emptied = undoing?.folders ?? [...new Set(deleted)];
  const open = holdsLock(root) ? held.getStore()!.journal : undefined;
  if (open) return writeFiles(root, open, changes, emptied);
  const release = holdsLock(root) ? undefined : lock(root);
  try {
    recover(root);
    try {
      writing('the journal', () => clearStaged(root));
      writeFiles(root, { files: [], folders: [], isUndo: undoing && true }, changes, emptied);
      writing('the journal', () => closeJournal(root, 'done'));
    } catch (error) {
      takeBack(root, error);
    }
  } finally {
    release?.();
  }
}

/** Sets what `undo` takes back, for a command that has written several times. The caller holds the lock. */
export function setLastRun(root: string, journal: Journal | undefined): void {
  writing('the journal', () => {
    if (!journal) return rmSync(statePath(root, 'last-run.json'), { force: true });
    clearStaged(root);
    writeJournal(root, journal, 'last-run.json');
    closeJournal(root, 'taken back');
  });
}

function clearStaged(root: string): void {
  const folder = dirname(stagedPath(root, 'spare'));
  rmSync(folder, { recursive: true, force: true });
  makeFolder(folder);
}

function takeBack(root: string, cause: unknown): never {
  try {
    const recovery = planRecovery(root);
    // Finishing is for a write that someone has built on, which the next run can tell the user about.
    if (recovery?.outcome === 'done') throw new Error('a file that it had written has been edited');
    if (recovery) applyRecovery(root, recovery);
    else closeJournal(root, 'taken back');
  } catch (error) {
    throw new ExpectedError(
      `${messageOf(cause)}\nTaking the run back failed too: ${messageOf(error)}`,
      'Nothing is lost. Remove the cause and run again: the next run recovers first.',
    );
  }
  throw cause;
}

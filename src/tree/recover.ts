import { existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ExpectedError, messageOf } from '../errors.js';
import { headOf } from '../run-git.js';
import { type Journal, type JournalEntry, closeJournal, readJournal, stagedPath } from './journal.js';
import {
  besidePath,
  flush,
  hasSameContent,
  makeFolder,
  moveIntoPlace,
  readState,
  removeIfEmpty,
  stageFile,
  stampOf,
} from './replace-file.js';
import { STATE_FOLDER, statePath } from './state-folder.js';
import type { FileChange, FileState } from './tree.js';
import { flushFolders } from './write-files.js';

/** What brings a project whose write was cut short to one side of that write. */
export interface Recovery {
  journal: Journal;
  outcome: 'done' | 'taken back';
  changes: FileChange[];
  /** Set if nothing of the write is left, since the files have been replaced by other means. */
  isStale?: boolean;
}

export interface Recovered extends Recovery {
  message: string;
}

interface Found extends JournalEntry {
  now: FileState | undefined;
  isReplaced: boolean;
  isEdited: boolean;
}

/**
 * A write is taken back, unless someone has since edited a file that it had replaced: then it is finished, if the files
 * that it had not reached allow that. An edit is never overwritten.
 */
export function planRecovery(root: string): Recovery | undefined {
  const journal = readJournal(root, 'journal.json');
  if (!journal) return undefined;
  const found = journal.files.map((entry, index): Found => {
    const now = readState(join(root, entry.path));
    const isReplaced = entry.after ? !existsSync(stagedPath(root, index)) : now === undefined;
    const isEdited = !entry.isOpen && !hasSameContent(now, entry.before) && !hasSameContent(now, entry.after);
    return { ...entry, now, isReplaced, isEdited };
  });
  if (isStale(root, journal, found)) return { journal, outcome: 'taken back', changes: [], isStale: true };
  const towards = (side: 'before' | 'after'): FileChange[] =>
    found
      .filter((file) => !file.isEdited && (!hasSameContent(file.now, file[side]) || hasOtherMode(file, side)))
      .map((file) => ({ path: file.path, before: file.now, after: file[side] }));
  const builtOn = found.filter(({ isEdited, isReplaced }) => isEdited && isReplaced);
  if (builtOn.length === 0) return { journal, outcome: 'taken back', changes: towards('before') };
  const isAsLeft = ({ isOpen, isReplaced, isEdited, now, after }: Found): boolean =>
    !isOpen && (isReplaced ? isEdited || hasSameContent(now, after) : !isEdited);
  if (found.every(isAsLeft)) return { journal, outcome: 'done', changes: towards('after') };
  throw new ExpectedError(
    `An earlier run was cut short while it wrote, and taking it back would lose later edits in ${builtOn.map(({ path }) => path).join(', ')}.`,
    `Set those edits aside (git stash) and run again. To keep the project as it is, delete ${STATE_FOLDER}/journal.json.`,
  );
}

/** After a reset and a pull, a file can read as the write would have left it and yet be someone else's. */
function isStale(root: string, { head }: Journal, found: Found[]): boolean {
  const isOwn = ({ path, stamp, isReplaced, after }: Found): boolean =>
    isReplaced && after !== undefined && stamp !== undefined && stamp === stampOf(join(root, path));
  const isForestalled = ({ isOpen, isReplaced, now, after }: Found): boolean =>
    !isOpen && !isReplaced && hasSameContent(now, after);
  return !found.some(isOwn) && ((head !== undefined && head !== headOf(root)) || found.some(isForestalled));
}

function hasOtherMode(file: Found, side: 'before' | 'after'): boolean {
  return file.before?.mode !== file.after?.mode && file.now?.mode !== file[side]?.mode;
}

/** Carries a recovery out. It can itself be cut short and done again. The caller holds the lock. */
export function applyRecovery(root: string, { journal, outcome, changes }: Recovery): void {
  makeFolder(dirname(stagedPath(root, 'spare')));
  for (const { path } of changes.filter(({ after }) => !after)) rmSync(join(root, path), { force: true });
  for (const folder of new Set(journal.files.map(({ path }) => besidePath(join(root, path))))) {
    if (existsSync(folder)) rmSync(folder);
  }
  if (outcome === 'taken back')
    for (const folder of journal.folders.toSorted().reverse()) removeIfEmpty(join(root, folder));
  for (const { path, after } of changes) {
    if (!after) continue;
    stageFile(stagedPath(root, 'spare'), after, join(root, path));
    flush([stagedPath(root, 'spare')]);
    moveIntoPlace(stagedPath(root, 'spare'), join(root, path));
  }
  flushFolders(root, changes);
  closeJournal(root, outcome);
}

/** Keeps a copy of what some changes are about to replace. */
export function keepReplaced(root: string, changes: FileChange[]): void {
  for (const { path, before } of changes) {
    makeFolder(dirname(statePath(root, 'replaced', `${path}.bak`)));
    if (before) stageFile(statePath(root, 'replaced', `${path}.bak`), before, join(root, path));
  }
}

/** Recovers from a run that died while it wrote, and says what was done. The caller holds the lock. */
export function recover(root: string): Recovered | undefined {
  const recovery = planRecovery(root);
  if (!recovery) return undefined;
  // What another program wrote cannot be told from what a person wrote since, so it is kept.
  const unknown = recovery.changes.filter(({ path, before }) =>
    recovery.journal.files.some(
      (file) => file.isOpen && file.path === path && before && !hasSameContent(before, file.after),
    ),
  );
  try {
    keepReplaced(root, unknown);
    applyRecovery(root, recovery);
  } catch (error) {
    throw new ExpectedError(
      `An earlier run was cut short while it wrote, and recovering from it failed: ${messageOf(error)}`,
      'Nothing is lost. Remove the cause and run again.',
    );
  }
  const kept =
    unknown.length > 0
      ? ` What ${unknown.map(({ path }) => path).join(', ')} held is kept in ${STATE_FOLDER}/replaced.`
      : '';
  const fate = recovery.isStale
    ? 'its files have been replaced since, and stay as they are'
    : `it has been ${recovery.outcome === 'done' ? 'finished' : 'taken back'}`;
  const message = `An earlier run was cut short while it wrote; ${fate}.${kept}`;
  return { ...recovery, message };
}

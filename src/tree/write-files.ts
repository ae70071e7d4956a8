import { existsSync, linkSync, lstatSync, rmSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { ExpectedError, messageOf } from '../errors.js';
import { headOf } from '../run-git.js';
import { toRelative } from './disk.js';
import { type Journal, isInProject, stagedPath, writeJournal } from './journal.js';
import {
  flush,
  hasSameContent,
  makeFolder,
  moveIntoPlace,
  nearestExisting,
  readState,
  removeIfEmpty,
  stageFile,
  stampOf,
} from './replace-file.js';
import type { FileChange } from './tree.js';

/**
 * Adds changes to a run's journal and makes them. All new content is on the disk before the journal is, and the journal
 * before the first file is touched, so a full disk shows while the project is still whole.
 */
export function writeFiles(root: string, journal: Journal, changes: FileChange[], emptied: string[]): void {
  for (const change of changes) writing(change.path, () => refuseUnwritable(root, change));
  const indexOf = new Map(journal.files.map(({ path }, index) => [path, index]));
  for (const change of changes) {
    const earlier = journal.files[indexOf.get(change.path) ?? -1];
    if (earlier) Object.assign(earlier, { after: change.after, isOpen: true });
    else indexOf.set(change.path, journal.files.push({ ...change }) - 1);
  }
  const created = changes.filter(({ before }) => !before).flatMap(({ path }) => foldersAbove(path));
  journal.folders.push(...[...new Set(created)].filter((folder) => !isFolder(join(root, folder))));
  const stagedOf = ({ path }: FileChange): string => stagedPath(root, indexOf.get(path)!);
  const written = changes.filter(({ after }) => after);
  writing('the journal', () => makeFolder(dirname(stagedPath(root, 'spare'))));
  const linked = new Map<string, FileChange>();
  for (const change of written) {
    writing(change.path, () => {
      const inode = change.before && sharedInode(join(root, change.path));
      const twin = inode && linked.get(inode);
      // Names of one file stay names of one file. A name outside the run keeps the old content, as under git.
      if (twin && hasSameContent(twin.after, change.after)) return linkSync(stagedOf(twin), stagedOf(change));
      stageFile(stagedOf(change), change.after!, join(root, change.path));
      if (inode) linked.set(inode, change);
    });
  }
  writing('the journal', () => {
    flush(written.map(stagedOf));
    for (const change of written) journal.files[indexOf.get(change.path)!]!.stamp = stampOf(stagedOf(change));
    writeJournal(root, Object.assign(journal, { head: headOf(root) }));
  });
  for (const change of changes.filter(({ after }) => !after)) {
    writing(change.path, () => {
      refuseChanged(root, change);
      rmSync(join(root, change.path));
    });
  }
  for (const folder of emptied.toSorted().reverse()) removeIfEmpty(join(root, folder));
  for (const change of written) {
    writing(change.path, () => {
      refuseChanged(root, change);
      moveIntoPlace(stagedOf(change), join(root, change.path));
    });
  }
  writing('the folders', () => flushFolders(root, changes));
}

/** Makes the renames and deletions of some changes last. */
export function flushFolders(root: string, changes: FileChange[]): void {
  flush([...new Set(['.', ...changes.flatMap(({ path }) => foldersAbove(path))])].map((folder) => join(root, folder)));
}

/** The folders between the root and a file. */
export function foldersAbove(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === '.' ? [] : [folder, ...foldersAbove(folder)];
}

/** Runs one step of a write, and names what it was writing if the system refuses. */
export function writing(what: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    if (error instanceof ExpectedError) throw error;
    throw new ExpectedError(
      `Cannot write ${what}: ${messageOf(error)}`,
      'Nothing was changed. Remove the cause and run again.',
    );
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function sharedInode(path: string): string | undefined {
  const { nlink, dev, ino } = lstatSync(path, { bigint: true });
  return nlink > 1 ? `${dev}:${ino}` : undefined;
}

/** Going by the mode bits, since root may write anything and a rename ignores the file's own. */
function refuseUnwritable(root: string, change: FileChange): void {
  const { path, before } = change;
  if (!isInProject(root, path)) throw changedMeanwhile(path);
  refuseChanged(root, change);
  const folder = nearestExisting(dirname(join(root, path)));
  const readOnly = [...(before ? [join(root, path)] : []), folder].find((item) => !(statSync(item).mode & 0o222));
  if (readOnly === undefined) return;
  throw new ExpectedError(
    readOnly === folder
      ? `${path} is in a read-only folder, ${toRelative(root, folder) || '.'}.`
      : `${path} is read-only.`,
    'Make it writable, or leave it out with --exclude.',
  );
}

function refuseChanged(root: string, { path, before }: FileChange): void {
  const now = readState(join(root, path));
  if (!hasSameContent(now, before) || now?.mode !== before?.mode) throw changedMeanwhile(path);
}

function changedMeanwhile(path: string): ExpectedError {
  return new ExpectedError(`${path} changed on disk during the run.`, 'Nothing was written. Run again.');
}

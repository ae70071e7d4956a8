import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { ExpectedError } from '../errors.js';
import { diskSource } from './disk.js';
import { flush, handOver } from './replace-file.js';
import { STATE_FOLDER, statePath } from './state-folder.js';
import type { FileChange, FileState } from './tree.js';

export interface JournalEntry extends FileChange {
  /** Set while another program may write the file, so that `after` is not the only thing it can have become. */
  isOpen?: boolean;
  /** Tells the very file that the run made from any other with the same content. */
  stamp?: string;
}

/** All that a run writes, with both sides of each file. */
export interface Journal {
  files: JournalEntry[];
  /** The folders that the run makes. */
  folders: string[];
  isUndo?: boolean;
  /** The commit that was checked out. */
  head?: string;
}

/** A write is in progress for as long as `journal.json` exists. Renaming it to `last-run.json` is what ends the write. */
export type JournalName = 'journal.json' | 'last-run.json';

interface StoredState {
  base64: string;
  mode: number;
}

interface Stored extends Omit<Journal, 'files'> {
  v: number;
  files: { path: string; before?: StoredState; after?: StoredState; isOpen?: boolean; stamp?: string }[];
}

/** Where the new content of the journal's nth file waits. While it is there, that file has not been replaced. */
export function stagedPath(root: string, index: number | 'spare'): string {
  return statePath(root, 'staged', String(index));
}

export function writeJournal(root: string, journal: Journal, name: JournalName = 'journal.json'): void {
  const pack = (state: FileState | undefined): StoredState | undefined =>
    state && { base64: state.content.toString('base64'), mode: state.mode };
  const files = journal.files.map((file) => ({ ...file, before: pack(file.before), after: pack(file.after) }));
  const draft = stagedPath(root, 'spare');
  rmSync(draft, { force: true });
  writeFileSync(draft, JSON.stringify({ v: 1, ...journal, files } satisfies Stored), { mode: 0o600, flush: true });
  handOver(draft);
  renameSync(draft, statePath(root, name));
  flush([statePath(root, 'staged'), dirname(statePath(root, name))]);
}

export function readJournal(root: string, name: JournalName): Journal | undefined {
  if (!existsSync(statePath(root, name))) return undefined;
  const unpack = (state: StoredState | undefined): FileState | undefined =>
    state && { content: Buffer.from(state.base64, 'base64'), mode: state.mode };
  try {
    const { v, files, folders, isUndo, head } = JSON.parse(readFileSync(statePath(root, name), 'utf8')) as Stored;
    if (v !== 1) throw new Error('Its format is not known.');
    const outside = [...files.map(({ path }) => path), ...folders].find((path) => !isInProject(root, path));
    if (outside !== undefined) throw new Error(`${outside} is a link, or not among the project's files.`);
    return {
      files: files.map((file) => ({ ...file, before: unpack(file.before), after: unpack(file.after) })),
      folders,
      isUndo,
      head,
    };
  } catch (error) {
    throw new ExpectedError(
      `${STATE_FOLDER}/${name} cannot be used. ${(error as Error).message}`,
      'Compare the project with version control, then delete that file.',
    );
  }
}

/** False for a path that leaves the root, enters `.git` or passes through a link. */
export function isInProject(root: string, path: string): boolean {
  const isPlain = posix.normalize(path) === path && !/^(\.\.)?(\/|$)|(^|\/)\.git(\/|$)/i.test(path);
  return isPlain && diskSource(root).realPath(path).toLowerCase() === path.toLowerCase();
}

/** Ends a write: as done, which makes it the last run, or as taken back. */
export function closeJournal(root: string, outcome: 'done' | 'taken back'): void {
  if (outcome === 'done') renameSync(statePath(root, 'journal.json'), statePath(root, 'last-run.json'));
  else rmSync(statePath(root, 'journal.json'), { force: true });
  try {
    rmSync(statePath(root, 'staged'), { recursive: true, force: true });
  } catch {
    // The outcome is settled, and the next write clears the folder.
  }
}

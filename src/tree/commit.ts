import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ExpectedError, messageOf } from '../errors.js';
import type { FileChange, FileState } from './tree.js';

/** Writes the changes to the disk. If one fails, those before it are taken back. */
export function commitChanges(root: string, changes: FileChange[]): void {
  for (const { path, before } of changes) {
    if (before && !(statSync(join(root, path)).mode & 0o200)) {
      throw new ExpectedError(`${path} is read-only.`, 'Make it writable, or leave it out with --exclude.');
    }
  }
  const done: FileChange[] = [];
  for (const change of changes) {
    try {
      put(join(root, change.path), change.after);
      done.push(change);
    } catch (error) {
      for (const { path, before } of done) put(join(root, path), before);
      throw new ExpectedError(`Cannot write ${change.path}: ${messageOf(error)}`, 'Remove the cause and run again.');
    }
  }
}

function put(path: string, state: FileState | undefined): void {
  if (!state) return rmSync(path);
  const temporary = `${path}.depmigrate`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, state.content);
  chmodSync(temporary, state.mode);
  renameSync(temporary, path);
}

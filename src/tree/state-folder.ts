import { lstatSync, readdirSync, rmSync, rmdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ExpectedError } from '../errors.js';
import { handOver, makeFolder } from './replace-file.js';

/** Holds the locks, the journal of a write in progress, and the record of the last run. Git ignores all of it. */
export const STATE_FOLDER = '.depmigrate';

export function statePath(root: string, ...names: string[]): string {
  return join(root, STATE_FOLDER, ...names);
}

export function makeStateFolder(root: string): void {
  if (lstatSync(statePath(root), { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new ExpectedError(`${STATE_FOLDER} is not a folder.`, 'Move it away: depmigrate keeps its run state there.');
  }
  makeFolder(statePath(root));
  const ignoreFile = statePath(root, '.gitignore');
  if (lstatSync(ignoreFile, { throwIfNoEntry: false })?.size) return;
  writeFileSync(ignoreFile, '*\n');
  handOver(ignoreFile);
}

/** Removes the folder if it holds no state, so that a run that wrote nothing leaves nothing. */
export function tidyStateFolder(root: string): void {
  try {
    if (readdirSync(statePath(root)).some((name) => name !== '.gitignore')) return;
    rmSync(statePath(root, '.gitignore'), { force: true });
    rmdirSync(statePath(root));
  } catch {
    // Another run has come in meanwhile, or the folder was never made.
  }
}

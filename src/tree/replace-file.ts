import {
  chmodSync,
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from '../errors.js';
import type { FileState } from './tree.js';

/** A file as it is on the disk now. Undefined where there is none, or something other than a file. */
export function readState(path: string): FileState | undefined {
  try {
    const stat = lstatSync(path);
    return stat.isFile() ? { content: readFileSync(path), mode: stat.mode & 0o7777 } : undefined;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** The same for a file until it is written to or made anew. A rename keeps it. */
export function stampOf(path: string): string | undefined {
  const stat = readState(path) && lstatSync(path, { bigint: true });
  return stat && `${stat.ino} ${stat.mtimeNs}`;
}

/** Waits until files or folders are on the disk, so that they outlast a power cut. */
export function flush(paths: Iterable<string>): void {
  for (const path of paths) {
    let descriptor: number | undefined;
    try {
      // Windows flushes only what is open for writing, and so no folder.
      fsyncSync((descriptor = openSync(path, process.platform === 'win32' ? 'r+' : 'r')));
    } catch (error) {
      if (/^(EIO|ENOSPC|EDQUOT)$/.test(codeOf(error) ?? '')) throw error;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

export function hasSameContent(a: FileState | undefined, b: FileState | undefined): boolean {
  return a && b ? a.content.equals(b.content) : a === b;
}

/** The path itself if it exists, else the nearest folder above it that does. */
export function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

/** Gives a new file the owner of `model`, so that a run as root, as in a container, leaves nothing that only root can edit. */
export function handOver(path: string, model = dirname(path)): void {
  const [wanted, actual] = [statSync(nearestExisting(model)), statSync(path)];
  if (wanted.uid === actual.uid && wanted.gid === actual.gid) return;
  try {
    chownSync(path, actual.uid === 0 ? wanted.uid : actual.uid, wanted.gid);
  } catch {
    // Others may give a file only to a group of their own.
  }
}

export function makeFolder(path: string): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  mkdirSync(path, { recursive: true });
  handOver(path);
}

/** Writes the file that is to take the place of `target`. */
export function stageFile(staged: string, state: FileState, target: string): void {
  rmSync(staged, { force: true });
  writeFileSync(staged, state.content, { flag: 'wx', mode: 0o600 });
  handOver(staged, target);
  chmodSync(staged, state.mode);
}

/** Where a file is staged when its folder is on another device than the project's root. */
export function besidePath(target: string): string {
  return `${dirname(target)}/.depmigrate-staged`;
}

/** Puts a staged file in the place of `target` in one step: a reader sees the old file or the new one. */
export function moveIntoPlace(staged: string, target: string): void {
  makeFolder(dirname(target));
  try {
    renameSync(staged, target);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
    stageFile(besidePath(target), readState(staged)!, target);
    renameSync(besidePath(target), target);
    rmSync(staged);
  }
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something, or is gone.
  }
}

import { readFileSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { ExpectedError, codeOf, messageOf } from '../errors.js';
import { type Decoded, decode } from './encoding.js';
import type { FileSource } from './file-source.js';
import { fileLister } from './list-files.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG']);

/** The files under a folder of the disk. */
export function diskSource(directory: string): FileSource {
  const root = realpathSync(directory);

  function orAbsent<Result>(path: string, read: (absolute: string) => Result): Result | undefined {
    try {
      return read(`${root}/${path}`);
    } catch (error) {
      if (ABSENT.has(codeOf(error) ?? '')) return undefined;
      throw new ExpectedError(
        `Cannot read ${path}: ${messageOf(error)}`,
        'Make it readable, or leave it out with --exclude.',
      );
    }
  }

  return {
    root,
    read: (path) => orAbsent(path, (absolute) => readFileSync(absolute)),
    readDecoded: (path) => orAbsent(path, readDecoded),
    children: (path) => orAbsent(path, (absolute) => readdirSync(absolute)) ?? [],
    list: fileLister(root),
    realPath: (path) => toRelative(root, followLinks(join(root, path))),
    stat(path) {
      const stat = orAbsent(path, (absolute) => statSync(absolute, { throwIfNoEntry: false }));
      return stat && { isFile: stat.isFile(), size: stat.size, mode: stat.mode & 0o7777 };
    },
  };
}

/** Node reads UTF-8 in one native call. Any other encoding, and any stray byte, leaves a mark in the text. */
function readDecoded(path: string): Decoded {
  const text = readFileSync(path, 'utf8');
  const isPlain = text[0] !== '\ufeff' && !text.slice(0, 2).includes('\0') && !text.includes('\ufffd');
  return isPlain ? { text, encoding: 'utf8' } : decode(readFileSync(path));
}

/** A path relative to `root`, with `/`. */
export function toRelative(root: string, absolute: string): string {
  return relative(root, absolute).replaceAll(sep, '/');
}

/** Where a write to `path` would land, whether or not the file exists. */
function followLinks(path: string, depth = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    const inRealFolder = join(followLinks(dirname(path), depth), basename(path));
    const target = depth < 40 ? linkTarget(inRealFolder) : undefined;
    return target === undefined ? inRealFolder : followLinks(resolve(dirname(inRealFolder), target), depth + 1);
  }
}

function linkTarget(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

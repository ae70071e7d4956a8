import { ExpectedError } from '../errors.js';
import { decode, encode } from '../tree/encoding.js';
import type { Tree } from '../tree/tree.js';
import { checkInside } from './paths.js';

// Files pass as bytes here, since Nx's tree takes every string for UTF-8 and leaves a byte order mark in it.

/** A file's text. A missing file is an error. */
export function readText(tree: Tree, path: string): string {
  const bytes = tree.isFile(path) ? tree.read(path) : null;
  if (bytes) return decode(bytes).text;
  throw new ExpectedError(`${path} does not exist.`, 'Check the path. It is relative to the root.');
}

/** Writes text in the encoding that the file has. */
export function writeText(tree: Tree, path: string, text: string): void {
  checkInside(path);
  const bytes = tree.isFile(path) ? tree.read(path) : null;
  tree.write(path, encode({ text, encoding: bytes ? decode(bytes).encoding : 'utf8' }, path));
}

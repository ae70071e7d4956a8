import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, posix, resolve } from 'node:path';
import { formatText } from '../edit/format.js';
import { ExpectedError, messageOf } from '../errors.js';
import { commitChanges } from '../tree/commit.js';
import { toRelative } from '../tree/disk.js';
import { type Decoded, decode, encode } from '../tree/encoding.js';
import { checkText, missingOption, wrongValue } from './check-options.js';
import type { FileTree, TreeOptions } from './options.js';

/** The text keeps a UTF-8 byte order mark, so that writing it back keeps it too. */
function textOf({ text, encoding }: Decoded): string {
  return encoding === 'utf8-bom' ? `\ufeff${text}` : text;
}

/** The bytes of a text, in the encoding of those that it replaces. */
function bytesOf(text: string, before: Buffer | null | undefined, path: string): Buffer {
  const encoding = before ? decode(Buffer.from(before)).encoding : 'utf8';
  return encode({ text: encoding === 'utf8' ? text : text.replace(/^\ufeff/, ''), encoding }, path);
}

export function readFromDisk(path: string): string {
  checkText('The path', path);
  try {
    return textOf(decode(readFileSync(path)));
  } catch (cause) {
    const reason = existsSync(path) ? messageOf(cause) : 'it does not exist.';
    throw new ExpectedError(`Cannot read ${path}: ${reason}`, 'Check the path.', { cause });
  }
}

export function writeToDisk(path: string, text: string): void {
  const exists = existsSync(path);
  const real = exists ? realpathSync(path) : resolve(path);
  const before = exists ? { content: readFileSync(real), mode: statSync(real).mode & 0o7777 } : undefined;
  const after = { content: bytesOf(text, before?.content, path), mode: before?.mode ?? 0o644 };
  if (!before?.content.equals(after.content)) commitChanges(dirname(real), [{ path: basename(real), before, after }]);
}

export function checkTree(tree: FileTree): void {
  if (typeof tree?.read !== 'function') throw wrongValue('The tree', tree, 'a tree of depmigrate or Nx');
}

/** Nx reads `/src` as a path from the root, so only an absolute path that lies in the root is taken for one. */
export function pathInTree({ root }: FileTree, path: string): string {
  const inRoot = isAbsolute(path) && root ? toRelative(root, path) : '..';
  return inRoot.startsWith('..') ? path : inRoot;
}

export function targetPath(tree: FileTree, options: TreeOptions): string {
  checkTree(tree);
  for (const name of ['projectRoot', 'relTargetFilePath'] as const) {
    if (options?.[name] === undefined) throw missingOption(name);
    checkText(name, options[name]);
  }
  return pathInTree(tree, posix.join(options.projectRoot || '.', options.relTargetFilePath));
}

export function readFromTree(tree: FileTree, path: string): string {
  const bytes = tree.read(path);
  if (bytes === null || bytes === undefined)
    throw new ExpectedError(`Cannot read ${path}: it does not exist.`, 'Check the path.');
  return textOf(decode(Buffer.from(bytes)));
}

export function writeToTree(tree: FileTree, path: string, text: string): void {
  const before = tree.read(path);
  const bytes = bytesOf(text, before, path);
  if (!before || !bytes.equals(Buffer.from(before))) tree.write(path, bytes);
}

/** Formats one file of a tree. An edit that lands while Prettier works is kept, and formatted in turn. */
export async function formatInTree(tree: FileTree, path: string): Promise<string> {
  const text = readFromTree(tree, path);
  const formatted = await formatText(tree.root, path, text, { isRequired: false });
  if (readFromTree(tree, path) !== text) return formatInTree(tree, path);
  writeToTree(tree, path, formatted);
  return formatted;
}

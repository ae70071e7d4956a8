import { existsSync, lstatSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type ignore from 'ignore';
import { loadDependency } from '../installation.js';
import { tryGit } from '../run-git.js';
import { decode } from './encoding.js';
import { type FileSource, ROOT_FILES, isOwnFile } from './file-source.js';

/** Lists the regular files under `root` that git does not ignore, sorted. Links, submodules and nested clones are left out. */
export function fileLister(root: string): FileSource['list'] {
  let known: { paths: string[]; isExact: boolean } | undefined;
  return (options) => {
    const isQuick = options?.quick === true;
    if (!known) {
      const tracked = listWithGit(root);
      known = { paths: (tracked ?? walk(root, '', [])).sort(), isExact: !tracked };
    }
    // Looking for each tracked file on the disk takes as long as all the rest.
    if (!known.isExact && !isQuick) {
      const deleted = new Set(tryGit(root, ['ls-files', '-z', '--deleted'])?.toString().split('\0'));
      known = { paths: known.paths.filter((path) => !deleted.has(path)), isExact: true };
    }
    return known.paths;
  };
}

function listWithGit(root: string): string[] | undefined {
  const listing = tryGit(root, ['ls-files', '-z', '-t', '--stage', '--others', '--exclude-standard']);
  const paths = new Set<string>();
  // Git knows what kind each tracked file is, which saves a look at the disk for each.
  for (const line of listing?.toString().split('\0') ?? []) {
    const path = line.slice(line[0] === '?' ? 2 : line.indexOf('\t') + 1);
    if (isOwnFile(path) && (line[0] === 'H' ? line.startsWith('100', 2) : isRegularFile(`${root}/${path}`)))
      paths.add(path);
  }
  // An enclosing repository that ignores the whole project says nothing about it.
  return ROOT_FILES.some((name) => paths.has(name)) ? [...paths] : undefined;
}

function isRegularFile(path: string): boolean {
  try {
    return lstatSync(path).isFile();
  } catch {
    return false;
  }
}

interface IgnoreFile {
  prefix: string;
  rules: ignore.Ignore;
}

function walk(root: string, prefix: string, inherited: IgnoreFile[]): string[] {
  const entries = readdirSync(join(root, prefix), { withFileTypes: true });
  const ignoreFiles = [...inherited];
  if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
    const { text } = decode(readFileSync(join(root, prefix, '.gitignore')));
    const options = { ignorecase: false, allowRelativePaths: true };
    ignoreFiles.unshift({ prefix, rules: loadDependency<typeof ignore>('ignore')(options).add(text) });
  }
  return entries.flatMap((entry) => {
    const path = prefix + entry.name + (entry.isDirectory() ? '/' : '');
    if (!isOwnFile(path) || isIgnored(path, ignoreFiles)) return [];
    if (!entry.isDirectory()) return entry.isFile() ? [path] : [];
    return existsSync(join(root, path, '.git')) ? [] : walk(root, path, ignoreFiles);
  });
}

/** The deepest ignore file that has a rule for the path decides. */
function isIgnored(path: string, ignoreFiles: IgnoreFile[]): boolean {
  for (const { prefix, rules } of ignoreFiles) {
    const { ignored, unignored } = rules.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

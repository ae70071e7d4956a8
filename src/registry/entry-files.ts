import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Change } from '../changes/change.js';
import { findChangesProblem } from '../changes/check-changes.js';
import { withPathsExpanded } from '../changes/path-sets.js';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { installationRoot, isBundled, loadDependency } from '../installation.js';
import { diskSource } from '../tree/disk.js';
import { decode } from '../tree/encoding.js';
import { parseJson, readConfigText } from '../workspace/json-file.js';
import type { Entry } from './entry.js';
import { findProblem, registryError } from './validate.js';

const ENDINGS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];

/** The absolute path of an entry's module or list of changes, if it names one that exists. */
export function locateEntryFile({ implementation, changes, registry }: Entry): string | undefined {
  if (implementation !== undefined && registry.origin === 'built-in' && isBundled) {
    const inSources = relative(installationRoot, resolve(dirname(registry.file), implementation));
    return join(installationRoot, 'dist', inSources, 'index.js');
  }
  const path = implementation ?? changes;
  if (typeof path !== 'string') return undefined;
  const endings = implementation ? ['', ...ENDINGS, ...ENDINGS.map((ending) => `/index${ending}`)] : [''];
  return [dirname(registry.file), registry.base]
    .flatMap((folder) => endings.map((ending) => resolve(folder, path) + ending))
    .find(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** As `locateEntryFile`, but a missing file is an error, and so is one outside the package that ships the entry. */
export function requireEntryFile(entry: Entry): string {
  const { id, registry } = entry;
  const file = locateEntryFile(entry);
  const inside = file && relative(registry.base, file);
  if (file && (registry.origin !== 'dependency' || !(inside!.startsWith('..') || isAbsolute(inside!)))) return file;
  throw new ExpectedError(
    `${registry.label}: the entry ${id} names "${String(entry.implementation ?? entry.changes)}", which ${file ? 'is outside its package' : 'does not exist'}.`,
    'Correct the path. It is relative to the registry, or else to the root.',
  );
}

const lists = new WeakMap<Entry, Change[]>();

/** An entry's declarative changes, with its defaults and sets of paths filled in. Undefined for a module. */
export function changesOf(entry: Entry): Change[] | undefined {
  const { changes, defaults, paths = {} } = entry;
  if (changes === undefined) return undefined;
  return remember(lists, entry, () =>
    (typeof changes === 'string' ? readChanges(entry) : changes).map((change) =>
      withPathsExpanded({ ...defaults, ...change }, paths),
    ),
  );
}

function readChanges(entry: Entry): Change[] {
  const file = requireEntryFile(entry);
  const text = readConfigText(diskSource(dirname(file)), relative(dirname(file), file))!;
  const changes = parseJson(text, `${entry.changes as string} (of ${entry.registry.label})`) as Change[];
  const isChecked = entry.registry.origin !== 'built-in';
  const problem = isChecked && (findProblem(changes, 'changes') ?? findChangesProblem(changes, entry.paths ?? {}));
  if (problem) throw registryError(problem, text, relative(entry.registry.base, file));
  return changes;
}

/** A digest of what an entry does, which ignores examples, line ends, byte order marks and the order of keys. */
export function checksumOf(entry: Entry): string {
  const changes = changesOf(entry);
  const text = changes
    ? JSON.stringify(
        changes.map((change) =>
          Object.entries(change)
            .filter(([key]) => key !== 'example')
            .sort(),
        ),
      )
    : decode(readFileSync(requireEntryFile(entry))).text;
  const { createHash } = loadDependency<typeof import('node:crypto')>('node:crypto');
  return createHash('sha256').update(text.replace(/\r\n?/g, '\n')).digest('hex').slice(0, 16);
}

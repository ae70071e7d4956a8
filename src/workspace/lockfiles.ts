import { posix } from 'node:path';
import { remember } from '../collections.js';
import { decode } from '../tree/encoding.js';
import type { Dependency } from './dependencies.js';
import { parseJson } from './json-file.js';
import { DEPENDENCY_FIELDS, valueAt } from './manifest.js';
import { type Repository, foldersUp } from './repository.js';

/** The dependency, with `workspace` made relative to the lockfile, and the name of that workspace's package. */
type Lookup = (dependency: Dependency, workspaceName: unknown) => unknown;

const READERS: Record<string, (text: string, path: string) => Lookup> = {
  'pnpm-lock.yaml': readPnpm,
  'yarn.lock': readYarn,
  'bun.lock': readBun,
  'npm-shrinkwrap.json': readNpm,
  'package-lock.json': readNpm,
};

export const LOCKFILE_NAMES: string[] = Object.keys(READERS);

/** A commit's lockfile is asked for by each workspace, and git's objects give the same buffer each time. */
const lookupsByContent = new WeakMap<Buffer, Lookup>();
const cache = new WeakMap<Repository, Map<string, Lookup | undefined>>();

/** What the lockfiles at and above a workspace hold for a dependency, nearest first. They are read as needed. */
export function* lockedVersions(
  repository: Repository,
  dependency: Dependency,
): Generator<{ version: string; file: string }> {
  const lookups = remember(cache, repository, () => new Map());
  const workspaceName = repository.workspaceOf(dependency.workspace).manifest['name'];
  for (const folder of foldersUp(dependency.workspace)) {
    const workspace = posix.relative(`/${folder}`, `/${dependency.workspace}`) || '.';
    for (const name of LOCKFILE_NAMES) {
      const file = posix.join(folder, name);
      const lookup = remember(lookups, file, () => open(repository, file));
      const version = lookup?.({ ...dependency, workspace }, workspaceName);
      if (typeof version === 'string') yield { version, file };
    }
  }
}

function open(repository: Repository, file: string): Lookup | undefined {
  const bytes = repository.source.stat(file) && repository.source.read(file);
  const read = (content: Buffer): Lookup =>
    READERS[posix.basename(file)]!(decode(content).text.replaceAll('\r\n', '\n'), file);
  try {
    return bytes && remember(lookupsByContent, bytes, () => read(bytes));
  } catch {
    // Lockfiles are often left in conflict during a rebase, and the manifest can still answer.
    repository.warnings.push(`${file} cannot be read, so its versions are not used.`);
    return undefined;
  }
}

function readNpm(text: string, path: string): Lookup {
  const lock = parseJson(text, path);
  return ({ workspace, name }) => {
    const entries = foldersUp(workspace).map((at) => valueAt(lock, 'packages', posix.join(at, 'node_modules', name)));
    const entry = entries.find(Boolean) ?? valueAt(lock, 'dependencies', name);
    const linked = valueAt(entry, 'link') && valueAt(lock, 'packages', String(valueAt(entry, 'resolved')));
    return versionIn(valueAt(linked || entry, 'version'));
  };
}

function readPnpm(text: string): Lookup {
  // The list of packages is nearly all of the file, and only the importers before it are needed.
  const document = text.slice(text.lastIndexOf('\n---\n') + 1);
  const head = document.slice(0, document.indexOf('\npackages:') + 1 || undefined);
  if (/^<{7}/m.test(head)) throw new Error('It holds conflict markers.');
  const top = blocksOf(head);
  const importers = top.has('importers') ? blocksOf(top.get('importers')) : new Map([['.', head]]);
  return ({ workspace, name }) => {
    const fields = blocksOf(importers.get(workspace));
    const entry = DEPENDENCY_FIELDS.map((field) => blocksOf(fields.get(field)).get(name)).find(Boolean);
    return versionIn(entry && /^\s*['"]?([^\s'",}]+)/.exec(entry.split(/\bversion['"]?:/).at(-1)!)?.[1]);
  };
}

/** The text after each key of a mapping as pnpm writes it. A YAML parser takes longer over it than all else in `status`. */
function blocksOf(text = ''): Map<string, string> {
  const indentation = /^ *(?=[^\s#-])/m.exec(text)?.[0] ?? '';
  const [, ...parts] = text.split(new RegExp(`^${indentation}(?=[^\\s#])['"]?(.*?)['"]?:(?= |$)`, 'm'));
  return new Map(parts.flatMap((key, index) => (index % 2 ? [] : [[key, parts[index + 1]!]])));
}

/** Yarn 1 and its successors both write a line of descriptors, and an indented `version` below it. */
function readYarn(text: string): Lookup {
  const versions = new Map<string, string>();
  for (const [, descriptors, version] of text.matchAll(/^([^\s#].*):\n(?: .*\n)*? {2}version:? "?([^"\n]+)/gm)) {
    for (const descriptor of descriptors!.replaceAll('"', '').split(', ')) versions.set(descriptor, version!);
  }
  // Yarn records no peer's range. A peer gets the copy that others install, which is known if there is only one.
  const onlyCopy = (name: string): string | undefined => {
    const copies = new Set(
      [...versions].flatMap(([descriptor, version]) => (descriptor.startsWith(`${name}@`) ? version : [])),
    );
    return copies.size === 1 ? [...copies][0] : undefined;
  };
  return ({ name, specifier, range, package: real, field }) =>
    [specifier, range, `npm:${range}`, `npm:${real}@${range}`]
      .map((descriptor) => versions.get(`${name}@${descriptor}`))
      .find(Boolean) ?? (field === 'peerDependencies' ? onlyCopy(name) : undefined);
}

function readBun(text: string, path: string): Lookup {
  const lock = parseJson(text, path);
  return ({ name }, workspaceName) => {
    const entry = valueAt(lock, 'packages', `${String(workspaceName)}/${name}`) ?? valueAt(lock, 'packages', name);
    return Array.isArray(entry) ? versionIn(entry[0]) : undefined;
  };
}

/** The version in `1.2.3`, `name@1.2.3`, `/name/1.2.3` or `1.2.3(peer@4.5.6)`. */
function versionIn(reference: unknown): string | undefined {
  if (typeof reference !== 'string' || /^(link|file):/.test(reference)) return undefined;
  return /(?:^|[@/])(\d+\.\d+\.\d+[\da-z.+-]*)(?:$|[(_])/i.exec(reference)?.[1];
}

import { readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import type fastGlob from 'fast-glob';
import { ExpectedError } from '../errors.js';
import { installationRoot, loadDependency } from '../installation.js';
import { toRelative } from '../tree/disk.js';
import { dependenciesOf } from '../workspace/dependencies.js';
import { readConfigText } from '../workspace/json-file.js';
import { valueAt } from '../workspace/manifest.js';
import type { Repository } from '../workspace/repository.js';
import { type PackageFolder, findInstalled, findLocal } from '../workspace/target.js';
import type { Entry, Registries, Registry } from './entry.js';
import { readRegistry } from './read-registry.js';

export const PROJECT_REGISTRIES = ['updates.json', 'registry/updates.json', 'tools/updates/updates.json'];

export const BUILT_IN_REGISTRY: string = join(installationRoot, 'registry/updates.json');

export interface EntryRequest {
  /** Absolute paths, from `--registry`. */
  registries: string[];
  /** The packages named on the command line. */
  packages: string[];
}

/** The registries of all four sources. Entries are merged by id, with the first winning. */
export function findRegistries(repository: Repository, request: EntryRequest): Registries {
  const byId = new Map<string, Entry>();
  const all = [
    ...projectRegistries(repository, request.registries),
    ...dependencyRegistries(repository, request.packages),
    builtInRegistry(),
  ];
  for (const entry of all.flatMap(({ entries }) => entries)) if (!byId.has(entry.id)) byId.set(entry.id, entry);
  return { entries: [...byId.values()], groups: all.flatMap(({ groups }) => groups) };
}

/** The project's own registries, those of `--registry` first. */
export function projectRegistries({ source, config }: Repository, extra: string[]): Registries[] {
  const listed = config.registries.flatMap((pattern) =>
    pattern.includes('*') ? loadDependency<typeof fastGlob>('fast-glob').sync(pattern, { cwd: source.root }) : pattern,
  );
  const paths = [...extra, ...PROJECT_REGISTRIES.filter((path) => source.stat(path)?.isFile), ...listed];
  return [...new Set(paths.map((path) => resolve(source.root, path)))].flatMap((file) => {
    const label = toRelative(source.root, file);
    const text = readConfigText(source, label);
    if (text !== undefined) return readRegistry(text, { origin: 'project', file, label, base: source.root });
    const where = extra.includes(file) ? 'given to --registry' : 'under "depmigrate.registries" in package.json';
    throw new ExpectedError(
      `The registry ${label || '.'} ${source.stat(label) ? 'is a folder' : 'does not exist'}.`,
      `Correct the path ${where}.`,
    );
  });
}

function dependencyRegistries(repository: Repository, named: string[]): Registries[] {
  const seen = new Set<string>();
  return dependenciesOf(repository).flatMap((dependency) => {
    const found = findLocal(repository, dependency) ?? findInstalled(repository, dependency);
    if (!found || seen.has(found.folder)) return [];
    seen.add(found.folder);
    try {
      return registryShippedBy(found, dependency.package, repository) ?? [];
    } catch (error) {
      // One dependency's broken registry must not stand in the way of migrating another.
      const isWanted = named.length === 0 || named.includes(dependency.package) || named.includes(dependency.name);
      if (isWanted || !(error instanceof ExpectedError)) throw error;
      repository.warnings.push(`${error.message} That registry is left out.`);
      return [];
    }
  });
}

/** The entries that the repository's own packages publish for their users. Any that cannot be read are left out. */
export function shippedEntries(repository: Repository): Entry[] {
  return repository.workspaces.flatMap(({ path, manifest }) => {
    try {
      return registryShippedBy({ folder: path, manifest }, String(manifest['name']), repository)?.entries ?? [];
    } catch (error) {
      if (error instanceof ExpectedError) return [];
      throw error;
    }
  });
}

function registryShippedBy(
  { folder, manifest }: PackageFolder,
  owner: string,
  { source }: Repository,
): Registries | undefined {
  const updates = valueAt(manifest, 'depmigrate', 'updates');
  if (typeof updates !== 'string') return undefined;
  const label = posix.join(folder, updates);
  const text = readConfigText(source, label);
  if (text === undefined) {
    const hint = `Tell the authors of ${owner}: the file may be missing from its "files" list.`;
    throw new ExpectedError(`${owner} names the registry ${label}, which does not exist.`, hint);
  }
  return readRegistry(text, {
    origin: 'dependency',
    file: join(source.root, label),
    label,
    base: join(source.root, folder),
    owner,
  });
}

export function builtInRegistry(): Registries {
  const file = BUILT_IN_REGISTRY;
  const registry: Registry = { origin: 'built-in', file, label: 'the built-in registry', base: installationRoot };
  return readRegistry(readFileSync(file, 'utf8'), registry);
}

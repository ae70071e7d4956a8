import { readFileSync, statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { ExpectedError } from '../errors.js';
import type { Entry } from '../registry/entry.js';
import { BUILT_IN_REGISTRY, projectRegistries } from '../registry/find-registries.js';
import { readRegistry } from '../registry/read-registry.js';
import { isRepeatable } from '../registry/repeatable.js';
import { toRelative } from '../tree/disk.js';
import { decode } from '../tree/encoding.js';
import { valueAt } from '../workspace/manifest.js';
import type { Repository, Workspace } from '../workspace/repository.js';

/** The path from the root of the registry that a workspace ships to its users. */
export function registryShippedBy({ path, manifest }: Workspace): string | undefined {
  const updates = valueAt(manifest, 'depmigrate', 'updates');
  return typeof updates === 'string' ? posix.join(path, updates) : undefined;
}

/** The entries of a registry file, whose paths may also be relative to `base`. */
export function entriesIn(file: string, base: string = dirname(file)): Entry[] {
  const label = toRelative(base, file);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new ExpectedError(`The registry ${label} does not exist.`, 'Correct its path.');
  }
  return readRegistry(decode(readFileSync(file)).text, { origin: 'project', file, label, base }).entries;
}

/**
 * The entries that are written in this repository: the project's own and those that its packages ship. Inside such a
 * package, they are that package's alone.
 */
export function ownEntries(repository: Repository, here: Workspace): Entry[] {
  const { root } = repository.source;
  const shipped = (workspace: Workspace): Entry[] => {
    const path = registryShippedBy(workspace);
    return path === undefined ? [] : entriesIn(join(root, path), join(root, workspace.path));
  };
  if (here.path !== '.' && registryShippedBy(here)) return shipped(here);
  const entries = [
    // In depmigrate's own repository, the built-in registry only repeats those of the libraries.
    ...projectRegistries(repository, [])
      .flatMap((one) => one.entries)
      .filter(({ registry }) => registry.file !== BUILT_IN_REGISTRY),
    ...repository.workspaces.flatMap(shipped),
  ];
  return [...new Map(entries.map((entry) => [`${entry.registry.file} ${entry.id}`, entry])).values()];
}

/** The entries, each saying whether it is repeatable among the others. */
export function withRepeatable(entries: Entry[]): Entry[] {
  return entries.map((entry) => ({ ...entry, repeatable: isRepeatable(entry, entries) }));
}

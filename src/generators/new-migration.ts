import { join, posix } from 'node:path';
import { ExpectedError } from '../errors.js';
import { installationRoot } from '../installation.js';
import type { EntryRecord } from '../registry/entry.js';
import { readRegistry } from '../registry/read-registry.js';
import { checkName } from '../managers/package-name.js';
import type { Tree } from '../tree/tree.js';
import { parseVersionFlag } from '../workspace/versions.js';
import { generateFiles } from './generate-files.js';
import { updateJson, writeJson } from './json-files.js';
import { names } from './names.js';
import { readText } from './tree-text.js';

export interface NewMigration {
  package: string;
  version: string;
  name: string;
  /** The path of the registry from the root. It is created if need be. */
  registry: string;
  /** The folder under which the migration gets its own. */
  parent: string;
}

/** Adds an entry to a registry, with a migration and a case that passes. It gives the entry's id and its folder. */
export function addMigration(tree: Tree, wanted: NewMigration): { id: string; folder: string } {
  const { registry } = wanted;
  checkName(wanted.package);
  const version = parseVersionFlag('version', wanted.version);
  const name = names(wanted.name).fileName;
  if (!/^[\p{L}\p{N}]+([-.][\p{L}\p{N}]+)*$/u.test(name)) {
    throw new ExpectedError(`"${wanted.name}" cannot name a migration.`, 'Use words and hyphens, as in rename-sum.');
  }
  const id = `${wanted.package}@${version}/${name}`;
  const folder = posix.join(wanted.parent, wanted.package, `${version}-${name}`);
  if (!tree.exists(registry)) writeJson(tree, registry, { updates: [] });
  const file = join(tree.root, registry);
  const { entries } = readRegistry(readText(tree, registry), {
    origin: 'project',
    file,
    label: registry,
    base: tree.root,
  });
  if (entries.some((entry) => entry.id === id))
    throw new ExpectedError(`${registry} has the entry ${id} already.`, 'Choose another name.');
  if (tree.exists(folder)) throw new ExpectedError(`${folder} exists already.`, 'Choose another name, or remove it.');
  const entry: EntryRecord = {
    id,
    package: wanted.package,
    version,
    description: name.replaceAll('-', ' '),
    implementation: posix.relative(`/${posix.dirname(registry)}`, `/${folder}`).replace(/^(?!\.\.\/)/, './'),
    repeatable: false,
  };
  updateJson<{ updates: EntryRecord[] }>(tree, registry, (json) => ({ ...json, updates: [...json.updates, entry] }));
  generateFiles(tree, join(installationRoot, 'templates/migration'), folder, { packageName: wanted.package });
  return { id, folder };
}

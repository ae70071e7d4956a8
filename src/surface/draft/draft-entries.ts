import { posix } from 'node:path';
import { setInJson } from '../../edit/json.js';
import { SourceFiles } from '../../engine/source-files.js';
import type { Entry, EntryRecord } from '../../registry/entry.js';
import { PROJECT_REGISTRIES } from '../../registry/find-registries.js';
import { PendingTree } from '../../tree/pending-tree.js';
import { parseJson } from '../../workspace/json-file.js';
import { valueAt } from '../../workspace/manifest.js';
import type { Repository, Workspace } from '../../workspace/repository.js';
import { releaseOf } from '../../workspace/versions.js';
import { PackageUsages } from '../package-usages.js';
import type { Comparison } from '../releases/comparisons.js';
import type { Context } from '../releases/context.js';
import { openApis } from '../releases/open-apis.js';
import { findDifferences } from './differences.js';
import { type Drafted, draftChanges } from './draft-changes.js';

export interface Draft {
  entry: EntryRecord & { id: string };
  changes: Drafted[];
}

/** The entry for what breaks between two versions, and an optional one for what is newly deprecated; each if not empty. */
export async function draftEntries(context: Context, comparison: Comparison, entries: Entry[]): Promise<Draft[]> {
  const { repository } = context;
  const { from, to, names, workspaces } = comparison;
  const files = new SourceFiles(new PendingTree(repository.source), repository, () => true, entries);
  const usages = new PackageUsages(files, names, workspaces);
  const keyOf = (subpath: string, path: readonly string[]): string => [subpath, ...path].join('\0');
  const used = new Set(
    usages.specifiers.flatMap((specifier) =>
      usages.fromModule(specifier).usages.map(({ value }) => keyOf(usages.subpathOf(specifier), value.path)),
    ),
  );
  const apis = await openApis(context, comparison);
  apis.old.include(usages.specifiers.map((specifier) => usages.subpathOf(specifier)));
  const drafted = draftChanges(
    apis,
    findDifferences(apis, (subpath, path) => used.has(keyOf(subpath, path))),
  );
  const version = releaseOf(to.version)!;
  return [false, true].flatMap((isOptional): Draft[] => {
    const changes = drafted.filter((one) => one.isOptional === isOptional);
    const entry = {
      id: `${to.name}@${version}/${isOptional ? 'deprecations' : 'api-changes'}`,
      package: to.name,
      version,
      description: `${isOptional ? 'Deprecations' : 'API changes'} since ${from.version}, drafted from the types`,
      ...(from.name !== to.name && { formerly: from.name }),
      ...(isOptional && { optional: true }),
      changes: changes.map(({ change }) => change),
    };
    return changes.length > 0 ? [{ entry, changes }] : [];
  });
}

/** The registry that a draft goes to: the one that a library ships, else the project's own. */
export function registryPathFor({ source }: Repository, library: Workspace | undefined): string {
  const shipped = valueAt(library?.manifest, 'depmigrate', 'updates');
  if (library && (typeof shipped === 'string' || library.path !== '.'))
    return posix.join(library.path, typeof shipped === 'string' ? shipped : 'updates.json');
  return PROJECT_REGISTRIES.find((path) => source.stat(path)?.isFile) ?? 'updates.json';
}

/** Adds an entry to the end of a registry. False if it has that id: a person may have reviewed that entry. */
export function addEntry(tree: PendingTree, path: string, entry: Draft['entry']): boolean {
  const text = tree.read(path, 'utf8') ?? '{\n  "updates": []\n}\n';
  const listed = valueAt(parseJson(text, path), 'updates');
  const updates: unknown[] = Array.isArray(listed) ? listed : [];
  if (updates.some((other) => valueAt(other, 'id') === entry.id)) return false;
  tree.write(path, setInJson(text, ['updates', updates.length], entry));
  return true;
}

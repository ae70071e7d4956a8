import semver from 'semver';
import { type DataFile, editJson, editYaml } from '../edit/data-files.js';
import type { FileSource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { FileChange } from '../tree/tree.js';
import { DEPENDENCY_FIELDS } from '../workspace/manifest.js';
import { manifestPath } from '../workspace/repository.js';
import type { Bump } from './plan-bumps.js';
import { restyle } from './restyle.js';

/** The name that a dependency has in its manifest after a bump. An alias stays, whatever it stands for. */
export function nameAfter({ dependency: { name, package: real }, to }: Bump): string {
  return to && name === real ? to.package : name;
}

/** The edits of manifests and catalogs for some bumps. `isExact` pins each version instead of keeping the range's style. */
export function bumpChanges(source: FileSource, bumps: Bump[], { isExact = false } = {}): FileChange[] {
  const tree = new PendingTree(source);
  const done = new Set<string>();
  for (const bump of bumps) {
    const { dependency, to, current } = bump;
    const name = nameAfter(bump);
    const respell = (specifier: string): string => {
      const [, prefix = '', range = ''] = /^(npm:(?:(?:@[^/]+\/)?[^@]+@)?)?(.*)$/.exec(specifier)!;
      const isAlias = dependency.name !== dependency.package;
      const styled = isExact ? to!.version : restyle(range, to!.version, current?.version);
      return (isAlias ? `npm:${to!.package}@` : prefix) + styled;
    };
    const edit = (file: DataFile, keys: string[], change: (specifier: string) => string): void => {
      const specifier = file.get(keys);
      const renamed = [...keys.slice(0, -1), name];
      if (specifier === undefined) return;
      if (!to || (name !== dependency.name && file.get(renamed) !== undefined)) return file.remove(keys);
      if (name !== dependency.name) file.rename(keys, name);
      if (change(String(specifier)) !== specifier) file.set(renamed, change(String(specifier)));
    };
    for (const field of DEPENDENCY_FIELDS) {
      edit(editJson(tree, manifestPath(dependency.workspace)), [field, dependency.name], (specifier) => {
        const isAllowed = field === 'peerDependencies' && semver.satisfies(to!.version, specifier);
        return isAllowed || /^(catalog|workspace|file|link):/.test(specifier) ? specifier : respell(specifier);
      });
    }
    const { catalog } = dependency;
    if (!catalog || done.has(JSON.stringify(catalog))) continue;
    done.add(JSON.stringify(catalog));
    edit((catalog.file.endsWith('.json') ? editJson : editYaml)(tree, catalog.file), catalog.keys, (text) =>
      respell(/^[\d.]+$/.test(text) ? dependency.range : text),
    );
  }
  return tree.changes();
}

/** One change a file for several rounds of changes, from its first state to its last. */
export function combine(...rounds: FileChange[][]): FileChange[] {
  const byPath = new Map<string, FileChange>();
  for (const change of rounds.flat())
    byPath.set(change.path, { ...(byPath.get(change.path) ?? change), after: change.after });
  return [...byPath.values()]
    .filter(({ before, after }) =>
      before && after ? !before.content.equals(after.content) || before.mode !== after.mode : before !== after,
    )
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

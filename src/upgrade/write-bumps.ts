import semver from 'semver';
import { type DataFile, editJson, editYaml } from '../edit/data-files.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { FileChange, Tree } from '../tree/tree.js';
import type { Dependency } from '../workspace/dependencies.js';
import { DEPENDENCY_FIELDS } from '../workspace/manifest.js';
import { type Override, overrideOf } from '../workspace/overrides.js';
import { type Repository, manifestPath } from '../workspace/repository.js';
import { patchesLeftBehind } from './patches.js';
import { allows } from './ranges.js';
import { restyle } from './restyle.js';
import { type Move, nameAfter } from './step.js';

/** The overrides that would still decide what a package gets after its move. */
export function overridesAgainst(repository: Repository, { direct, to }: Move): Override[] {
  const overrides = new Set(direct.declarations.flatMap((one) => overrideOf(repository, one) ?? []));
  return [...overrides].filter(({ selector }) => to !== undefined && allows(selector, to.version));
}

/**
 * The edits of manifests, catalogs and overrides for some moves. `isExact` pins each version instead of keeping the
 * range's style. A patch of the old version, which only `--force` gets past, leaves the lists that apply it.
 */
export function bumpChanges(repository: Repository, moves: Move[], { isExact = false } = {}): FileChange[] {
  const tree = new PendingTree(repository.source);
  const catalogs = new Set<string>();
  for (const move of moves) {
    const { direct, to } = move;
    const style = (range: string): string => (isExact ? to!.version : restyle(range, to!.version, direct.version));
    for (const dependency of direct.declarations) bump(tree, { move, dependency, style, catalogs });
    for (const { file, keys, value } of overridesAgainst(repository, move)) {
      // npm wants the override of a direct dependency to read as the dependency does.
      const isMirror = direct.declarations.some(({ specifier }) => specifier === value);
      if (semver.validRange(value, true) && (isMirror || !allows(value, to!.version)))
        open(tree, file).set(keys, style(value));
    }
    for (const { file, keys } of patchesLeftBehind(repository, move)) if (keys) open(tree, file).remove(keys);
  }
  return tree.changes();
}

function open(tree: Tree, file: string): DataFile {
  return (file.endsWith('.json') ? editJson : editYaml)(tree, file);
}

interface Bump {
  move: Move;
  dependency: Dependency;
  style(range: string): string;
  /** The entries of catalogs that have been bumped for another workspace. */
  catalogs: Set<string>;
}

function bump(tree: Tree, { move, dependency, style, catalogs }: Bump): void {
  const { to } = move;
  const name = nameAfter(move);
  const respell = (specifier: string): string => {
    const [, prefix = '', range = ''] = /^(npm:(?:(?:@[^/]+\/)?[^@]+@)?)?(.*)$/.exec(specifier)!;
    const isAlias = dependency.name !== dependency.package;
    return (isAlias ? `npm:${to!.name}@` : prefix) + style(range.startsWith('patch:') ? dependency.range : range);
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
  if (!catalog || catalogs.has(JSON.stringify(catalog))) return;
  catalogs.add(JSON.stringify(catalog));
  edit(open(tree, catalog.file), catalog.keys, (text) => respell(/^[\d.]+$/.test(text) ? dependency.range : text));
}

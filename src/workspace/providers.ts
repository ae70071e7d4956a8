import { remember } from '../collections.js';
import { type Dependency, declarationFor, dependenciesOf } from './dependencies.js';
import { memberTest } from './find-root.js';
import { type Repository, foldersUp } from './repository.js';
import { findInstalled, findTarget } from './target.js';
import { releaseOf } from './versions.js';

const cache = new WeakMap<Repository, Map<string, Map<string, string>>>();
const members = new WeakMap<Repository, (folder: string) => boolean>();

/**
 * For each workspace, the one whose declaration decides which version of a package it gets: its own, the nearest above,
 * or one that declares the copy which is hoisted. `names` are those that the package may be declared under. A workspace
 * is left out if that cannot be told, or if it is the package's own source.
 */
export function providersOf(repository: Repository, names: string[]): ReadonlyMap<string, string> {
  const known = remember(cache, repository, () => new Map());
  return remember(known, names.join(' '), () => {
    const depth = ({ workspace }: Dependency): number => foldersUp(workspace).length;
    let hoisted: ReturnType<typeof hoistedCopy> | undefined;
    const pairs = repository.workspaces.flatMap(({ path, manifest }): [string, string][] => {
      const declared = names.flatMap((name) => declarationFor(repository, path, name) ?? []);
      const nearest = declared.sort((a, b) => depth(b) - depth(a))[0]?.workspace;
      if (nearest !== path && names.includes(String(manifest['name']))) return [];
      const provider = nearest ?? (hoisted ??= hoistedCopy(repository, names))(path);
      return provider === undefined ? [] : [[path, provider]];
    });
    return new Map(pairs);
  });
}

/** The installed copy tells. Without one, a member of the monorepo gets the only version that there is. */
function hoistedCopy(repository: Repository, names: string[]): (workspace: string) => string | undefined {
  const isMember = (folder: string): boolean =>
    folder === '.' || remember(members, repository, () => memberTest(repository.source))(folder);
  const declared = dependenciesOf(repository).filter(({ name }) => names.includes(name));
  if (declared.length === 0) return () => '.';
  const byVersion = new Map(
    declared
      .filter(({ workspace }) => isMember(workspace))
      .reverse()
      .map((dependency) => [findTarget(repository, dependency).known?.version, dependency.workspace]),
  );
  return (workspace) => {
    const installed = findInstalled(repository, { workspace, name: names[0]! });
    if (installed) return byVersion.get(releaseOf(String(installed.manifest['version'])));
    return byVersion.size === 1 && isMember(workspace) ? [...byVersion.values()][0] : undefined;
  };
}

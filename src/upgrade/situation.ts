import semver from 'semver';
import { groupBy, remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import type { Manager } from '../managers/manager.js';
import type { Published } from '../managers/published.js';
import type { Registries } from '../registry/entry.js';
import { nameAt } from '../surface/releases/comparisons.js';
import type { Npm } from '../surface/releases/npm.js';
import { type Dependency, declarationFor, dependenciesOf } from '../workspace/dependencies.js';
import { memberTest } from '../workspace/find-root.js';
import type { Repository } from '../workspace/repository.js';
import { findInstalled, findTarget } from '../workspace/target.js';
import { lowestOf, releaseOf } from '../workspace/versions.js';
import { findProjectNode } from './project-node.js';
import type { Direct, Situation } from './step.js';

/** The folders that the package manager installs for: the root and its own workspaces, and no fixture or example. */
export function membersOf({ source, workspaces }: Repository, { program }: Manager): string[] {
  const isMember = memberTest(source, [program === 'pnpm' ? 'pnpm' : 'npm']);
  return workspaces.map(({ path }) => path).filter((path) => path === '.' || isMember(path));
}

/** What the members declare, without each other: a name that they share is the project's own, and no registry's. */
export function declaredByMembers(repository: Repository, manager: Manager): Dependency[] {
  const members = new Set(membersOf(repository, manager));
  const isLinked = ({ package: name, range }: Dependency): boolean =>
    repository.workspaces.some(
      ({ path, manifest }) =>
        path !== '.' &&
        members.has(path) &&
        manifest['name'] === name &&
        (!lowestOf(range) || semver.satisfies(String(manifest['version']), range, { includePrerelease: true })),
    );
  return dependenciesOf(repository).filter((one) => members.has(one.workspace) && !isLinked(one));
}

export function isFromRegistry({ range }: Dependency): boolean {
  return semver.validRange(range, { loose: true }) !== null || /^\w[\w.-]*$/.test(range);
}

/** Looks up all direct dependencies at once. A look-up that fails counts only when its answer is needed. */
export async function findSituation(repository: Repository, npm: Npm, registries: Registries): Promise<Situation> {
  const manager = await npm.manager();
  const declared = declaredByMembers(repository, manager);
  const own = declared.filter(isFromRegistry).map((one) => one.package);
  const names = new Set([...own, ...own.map((name) => nameAt(registries.entries, name, 'latest'))]);
  const ask = async (name: string): Promise<[string, Published | ExpectedError | undefined]> => {
    try {
      return [name, await npm.published(name)];
    } catch (error) {
      if (error instanceof ExpectedError) return [name, error];
      throw error;
    }
  };
  const answers = new Map(await Promise.all([...names].map(ask)));
  const versioned = declared.map((dependency) => ({ dependency, version: versionOf(repository, dependency) }));
  const alike = groupBy(versioned, ({ dependency, version }) =>
    [dependency.name, dependency.package, version, isFromRegistry(dependency)].join(' '),
  );
  const directs = [...alike.values()].map((group): Direct => {
    const { dependency, version } = group[0]!;
    const answer = isFromRegistry(dependency) ? answers.get(dependency.package) : undefined;
    const described = answer instanceof ExpectedError ? undefined : answer?.at(version ?? '');
    return {
      name: dependency.name,
      package: dependency.package,
      version,
      manifest: described?.manifest ?? findInstalled(repository, dependency)?.manifest ?? {},
      declarations: group.map((one) => one.dependency),
      isFromRegistry: isFromRegistry(dependency),
    };
  });
  const published = (name: string): Published | undefined => {
    const answer = answers.get(name);
    if (answer instanceof ExpectedError) throw answer;
    return answer;
  };
  const { entries, groups } = registries;
  return { entries, groups, repository, npm, manager, directs, published, node: findProjectNode(repository, directs) };
}

/** With any prerelease part, which selecting migrations leaves out. */
function versionOf(repository: Repository, dependency: Dependency): string | undefined {
  const { known, exact } = findTarget(repository, dependency);
  const floor = lowestOf(dependency.range) && semver.minVersion(dependency.range, { loose: true })?.version;
  return semver.valid(exact) ?? (floor && releaseOf(floor) === known?.version ? floor : known?.version);
}

const seen = new WeakMap<Direct[], Map<Direct, Map<string, Direct[]>>>();

/** The direct dependencies of this name that a package's workspaces would load. */
export function seenFrom({ repository, directs }: Situation, direct: Direct, name: string): Direct[] {
  const isLoaded = ({ declarations }: Direct): boolean =>
    direct.declarations.some(({ workspace }) => declarations.includes(declarationFor(repository, workspace, name)!));
  const byDirect = remember(seen, directs, () => new Map());
  const byName = remember(byDirect, direct, () => new Map());
  return remember(byName, name, () => directs.filter((one) => one.name === name && isLoaded(one)));
}

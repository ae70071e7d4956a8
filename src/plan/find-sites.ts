import { ExpectedError } from '../errors.js';
import { startInHistory } from '../git/start-in-history.js';
import { didYouMean } from '../nearest.js';
import { isCompanion } from '../registry/companions.js';
import type { Entry, Registries } from '../registry/entry.js';
import { type Dependency, declarationFor, dependenciesOf } from '../workspace/dependencies.js';
import { type Repository, manifestPath } from '../workspace/repository.js';
import { type KnownVersion, findTarget } from '../workspace/target.js';
import type { Site } from './plan.js';
import type { Request } from './request.js';

/** The dependencies that a name on the command line stands for: by the package's name, an alias, or a former name. */
export function dependenciesNamed(repository: Repository, entries: Entry[], name: string): Dependency[] {
  const successors = entries.filter(({ formerly }) => formerly === name).map((entry) => entry.package);
  return dependenciesOf(repository).filter(
    (dependency) => [dependency.name, dependency.package].includes(name) || successors.includes(dependency.package),
  );
}

/** The dependencies whose migrations come along with those of a named one. */
export function companionsOf(repository: Repository, groups: string[][], name: string): Dependency[] {
  return dependenciesOf(repository).filter((other) => isCompanion(groups, name, other.package));
}

export function notADependency(repository: Repository, name: string): ExpectedError {
  const names = dependenciesOf(repository).map((dependency) => dependency.name);
  return new ExpectedError(
    `${name} is not a dependency in any package.json under ${repository.source.root}.${didYouMean(name, names)}`,
    'Name a package that the project declares, or leave the name out to migrate all that are due.',
    { code: 'not-a-dependency' },
  );
}

/** Each workspace's declaration of each package that is asked for and has entries, with its target version. */
export function findSites(repository: Repository, registries: Registries, request: Request): Site[] {
  const { entries } = registries;
  const { packages, upgrade } = request;
  const all = dependenciesOf(repository);
  const covered = new Set(entries.map((entry) => entry.package));
  const named = packages.flatMap((name) => askedBy(repository, registries, name, request));
  const moved = all.filter((one) =>
    upgrade?.moved.some(({ name, workspace }) => name === one.name && workspace === one.workspace),
  );
  return (packages.length > 0 || upgrade ? [...new Set([...named, ...moved])] : all)
    .filter(
      (dependency) => covered.has(dependency.package) && (upgrade?.workspaces.includes(dependency.workspace) ?? true),
    )
    .flatMap((dependency) => {
      const site = toSite(repository, registries, dependency, request);
      return site ? { ...site, from: named.includes(dependency) ? request.from : undefined } : [];
    });
}

function askedBy(repository: Repository, { entries, groups }: Registries, name: string, request: Request): Declared[] {
  const own = dependenciesNamed(repository, entries, name);
  const found = [...own, ...awaitingRename(repository, entries, name, request)];
  if (found.length === 0) throw notADependency(repository, name);
  // `--from` and `--to` say nothing about a member of the group that has numbers of its own.
  const majorOf = (one: Dependency): string | undefined => findTarget(repository, one).known?.version.split('.')[0];
  const sharesVersions = (other: Dependency): boolean =>
    other.package.startsWith('@types/') || own.some((one) => [undefined, majorOf(one)].includes(majorOf(other)));
  const companions = own.length > 0 ? companionsOf(repository, groups, name) : [];
  return [...found, ...((request.from ?? request.to) ? companions.filter(sharesVersions) : companions)];
}

type Declared = Dependency & Pick<Site, 'declaredAs'>;

/** With `--to`, a workspace that has a renamed package only under its former name stands to get the new one. */
function awaitingRename(repository: Repository, entries: Entry[], name: string, { to }: Request): Declared[] {
  const rename = entries.find(
    (entry) => entry.formerly !== undefined && [entry.package, entry.formerly].includes(name),
  );
  const all = dependenciesOf(repository);
  if (!rename) return [];
  const hasNew = (workspace: string): boolean =>
    all.some((other) => other.workspace === workspace && other.package === rename.package);
  const waiting = all.filter((dependency) => dependency.name === rename.formerly && !hasNew(dependency.workspace));
  if (to)
    return waiting.map((old) => ({ ...old, package: rename.package, name: rename.package, declaredAs: old.name }));
  if (waiting.length > 0) {
    const where = waiting.map(({ workspace }) => manifestPath(workspace)).join(', ');
    const swap = `depmigrate ${rename.formerly} --to ${rename.version}`;
    repository.warnings.push(
      `${rename.formerly} became ${rename.package} in ${rename.version}, which ${where} does not declare. "${swap}" swaps the dependency and migrates.`,
    );
  }
  return [];
}

function toSite(
  repository: Repository,
  { entries, groups }: Registries,
  dependency: Declared,
  request: Request,
): Site | undefined {
  const { package: name, workspace, declaredAs } = dependency;
  const { known, mismatches } = request.to
    ? { known: { version: request.to, source: '--to' }, mismatches: [] }
    : findTarget(repository, dependency);
  repository.warnings.push(
    ...mismatches.map((mismatch) => `${mismatch} Going by ${known?.version ?? 'the manifest'}.`),
  );
  if (!known) {
    const message = `${manifestPath(workspace)} asks for ${dependency.name} "${dependency.specifier}", which names no version, and none is installed or locked.`;
    const hint = `Install it, or run depmigrate ${dependency.name} --to <version>.`;
    const isOnlyOne = dependenciesOf(repository).every(
      (other) => other.package !== name || !findTarget(repository, other).known,
    );
    const isAlong = !request.packages.includes(name) && request.packages.some((one) => isCompanion(groups, one, name));
    if (isOnlyOne && !isAlong && (request.packages.length > 0 || dependency.field !== 'peerDependencies'))
      throw new ExpectedError(message, hint);
    repository.warnings.push(`${message} That workspace is left out. ${hint}`);
    return undefined;
  }
  const formerly = [...new Set(entries.flatMap((entry) => (entry.package === name && entry.formerly) || []))];
  const subject = { package: name, name: dependency.name, workspace, formerly };
  const moved = request.upgrade?.moved.find((one) => one.name === dependency.name && one.workspace === workspace);
  let start: [KnownVersion | undefined] | undefined;
  return {
    ...subject,
    declaredAs,
    target: known,
    startInHistory: () =>
      (start ??= [moved?.start ?? startInHistory(repository, subject, known.version, request.base)])[0],
    versionOf(other) {
      if (other === name) return known.version;
      const declared = declarationFor(repository, workspace, other);
      return declared && findTarget(repository, declared).known?.version;
    },
  };
}

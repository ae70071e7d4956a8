import { posix } from 'node:path';
import gtr from 'semver/ranges/gtr.js';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import type { FileSource } from '../tree/file-source.js';
import { CATALOG_FILES } from '../workspace/catalogs.js';
import { type Dependency, declarationFor } from '../workspace/dependencies.js';
import { LOCKFILE_NAMES } from '../workspace/lockfiles.js';
import { type Repository, foldersUp, manifestPath, readRepository } from '../workspace/repository.js';
import { findTarget } from '../workspace/target.js';
import { compareVersions, lowestOf, parseRange, satisfies } from '../workspace/versions.js';
import type { Checkout } from './checkout.js';

/** One package in one workspace, to be looked up in commits. */
export interface Subject {
  package: string;
  name: string;
  workspace: string;
  /** The names that the package had earlier. */
  formerly?: string[];
}

const LOCKS = [...LOCKFILE_NAMES, 'node_modules'];
const telling = new WeakMap<Repository, Set<string>>();
const configs = new WeakMap<Subject, string[]>();

/** The files that may tell a commit's versions. Below the root, they are looked for only where there is one today. */
function tellingFiles(today: Repository): Set<string> {
  return remember(telling, today, () => {
    const names = [...CATALOG_FILES, ...LOCKS];
    const nested = today.source
      .list({ quick: true })
      .filter((path) => names.includes(path.slice(path.lastIndexOf('/') + 1)));
    const manifests = today.workspaces.flatMap(({ path }) => foldersUp(path)).map(manifestPath);
    return new Set([...names, ...nested, ...manifests]);
  });
}

function filesAbove(today: Repository, workspace: string, names: string[]): string[] {
  const paths = foldersUp(workspace).flatMap((folder) => names.map((name) => posix.join(folder, name)));
  return paths.filter((path) => tellingFiles(today).has(path));
}

/** The files that tell which range a commit asks for. */
export function configsFor(today: Repository, subject: Subject): string[] {
  return remember(configs, subject, () => {
    const own = today.workspaces.filter(({ manifest }) => manifest['name'] === subject.package);
    return [
      ...new Set([
        ...filesAbove(today, subject.workspace, CATALOG_FILES),
        ...own.map(({ path }) => manifestPath(path)),
      ]),
    ];
  });
}

/** Fetches in two processes what any workspace's declarations in these commits will ask for, short of the lockfiles' content. */
export function lookAhead({ objects }: Checkout, commits: string[], today: Repository): void {
  const paths = [...tellingFiles(today)];
  objects.idsAt(commits, paths);
  objects.load(
    objects.idsAt(
      commits,
      paths.filter((path) => CATALOG_FILES.includes(posix.basename(path))),
    ),
  );
}

const declared = new WeakMap<Subject, Map<string, Dependency | undefined>>();

/** A dependency as one commit declares it. */
export class Declaration {
  private constructor(
    readonly dependency: Dependency,
    /** The commit, with the files that may hold the exact version at hand. */
    private readonly withVersions: () => Repository,
  ) {}

  /** Undefined where the commit lacks the dependency, or its manifests cannot be read. */
  static at(checkout: Checkout, commit: string, today: Repository, subject: Subject): Declaration | undefined {
    const paths = configsFor(today, subject);
    const ids = checkout.objects.idsAt([commit], paths);
    // Most commits have the same manifests as their neighbours.
    const dependency = remember(
      remember(declared, subject, () => new Map()),
      ids.join(),
      () => {
        checkout.objects.load(ids);
        return declarationIn(sourceOf(checkout, commit, paths), subject);
      },
    );
    const withVersions = (): Repository =>
      readRepository(sourceOf(checkout, commit, [...paths, ...filesAbove(today, subject.workspace, LOCKS)]));
    return dependency && new Declaration(dependency, withVersions);
  }

  /** The commit's version, if it is certain to be lower than `limit`. A range with no lockfile may allow both. */
  versionBelow(limit: string): string | undefined {
    const { range, workspace } = this.dependency;
    const lowest = lowestOf(range);
    if (lowest && compareVersions(lowest, limit) >= 0) return undefined;
    const { known } = findTarget(this.withVersions(), this.dependency);
    if (!known || compareVersions(known.version, limit) >= 0) return undefined;
    const isFromRange = known.source === (this.dependency.catalog?.file ?? manifestPath(workspace));
    return isFromRange && satisfies(limit, range) ? undefined : known.version;
  }

  /** As `versionBelow`, but a range that ends below `limit` answers with no look at the lockfile. */
  isBelow(limit: string): boolean {
    const range = parseRange(this.dependency.range);
    const isAboveRange = range && gtr(limit, range, { loose: true });
    const lowest = lowestOf(this.dependency.range);
    return (isAboveRange && lowest !== limit) || this.versionBelow(limit) !== undefined;
  }
}

/** A commit as if it had only these paths, and the manifests of the packages that they lead to. */
function sourceOf({ root, objects }: Checkout, commit: string, paths: string[]): FileSource {
  const ids = new Map(objects.idsAt([commit], paths).map((id, index) => [paths[index]!, id]));
  const idOf = (path: string): string | undefined =>
    path.endsWith('/package.json') ? objects.idAt(commit, path) : ids.get(path);
  return {
    root,
    read: (path) => objects.blob(idOf(path)),
    list: () => paths.filter((path) => ids.get(path)),
    children: () => [],
    realPath: (path) => path,
    stat: (path) => (idOf(path) ? { isFile: true, size: 0, mode: 0o644 } : undefined),
  };
}

function declarationIn(
  source: FileSource,
  { package: real, name, workspace, formerly = [] }: Subject,
): Dependency | undefined {
  try {
    const repository = readRepository(source);
    const own = declarationFor(repository, workspace, name);
    const earlier = formerly.map((former) => declarationFor(repository, workspace, former));
    const found = own?.package === real ? own : earlier.find(Boolean);
    // The copy reads a catalog's range here, where a broken catalog is caught.
    return found && { ...found };
  } catch (error) {
    if (error instanceof ExpectedError) return undefined;
    throw error;
  }
}

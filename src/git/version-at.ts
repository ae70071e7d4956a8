import { posix } from 'node:path';
import gtr from 'semver/ranges/gtr.js';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { type FileSource, isOwnFile } from '../tree/file-source.js';
import { CATALOG_FILES } from '../workspace/catalogs.js';
import { type Dependency, declarationFor, dependenciesOf } from '../workspace/dependencies.js';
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

const configs = new WeakMap<Subject, string[]>();

/** The files that tell which range a commit asks for. A catalog is looked for at the root, and wherever there is one today. */
export function configsFor({ workspaces, source }: Repository, subject: Subject): string[] {
  return remember(configs, subject, () => {
    const own = workspaces.filter(({ manifest }) => manifest['name'] === subject.package).map(({ path }) => path);
    const folders = foldersUp(subject.workspace);
    const catalogs = pathsIn(folders, CATALOG_FILES).filter((path) => !path.includes('/') || source.stat(path));
    return [...new Set([...[...folders, ...own].map(manifestPath), ...catalogs])];
  });
}

/** Fetches in two processes what the commits' declarations of a package will ask for, in all workspaces. */
export function lookAhead({ objects }: Checkout, commits: string[], today: Repository, name: string): void {
  const declaring = dependenciesOf(today).filter((dependency) => dependency.name === name);
  const folders = [...new Set(declaring.flatMap(({ workspace }) => foldersUp(workspace)))];
  const ranges = pathsIn(folders, CATALOG_FILES);
  objects.idsAt(commits, [...ranges, ...pathsIn(folders, versionFiles(name))]);
  objects.load(objects.idsAt(commits, ranges));
}

/** Where a folder may hold the exact version of a package. */
function versionFiles(name: string): string[] {
  return [...LOCKFILE_NAMES, 'node_modules', `node_modules/${name}/package.json`];
}

function pathsIn(folders: string[], files: string[]): string[] {
  return folders.flatMap((folder) => files.map((file) => posix.join(folder, file)));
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
    const withVersions = ({ workspace, name }: Dependency): Repository =>
      readRepository(sourceOf(checkout, commit, [...paths, ...pathsIn(foldersUp(workspace), versionFiles(name))]));
    return dependency && new Declaration(dependency, () => withVersions(dependency));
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

/** A commit as if it had only these paths. */
function sourceOf({ root, objects }: Checkout, commit: string, paths: string[]): FileSource {
  const ids = new Map(objects.idsAt([commit], paths).map((id, index) => [paths[index]!, id]));
  return {
    root,
    read: (path) => objects.blob(ids.get(path)),
    list: () => paths.filter((path) => ids.get(path) && isOwnFile(path)),
    children: () => [],
    realPath: (path) => path,
    stat: (path) => (ids.get(path) ? { isFile: true, size: 0, mode: 0o644 } : undefined),
  };
}

function declarationIn(
  source: FileSource,
  { package: real, name, workspace, formerly = [] }: Subject,
): Dependency | undefined {
  try {
    const repository = readRepository(source);
    const own = declarationFor(repository, workspace, name);
    return own?.package === real
      ? own
      : formerly.map((former) => declarationFor(repository, workspace, former)).find(Boolean);
  } catch (error) {
    if (error instanceof ExpectedError) return undefined;
    throw error;
  }
}

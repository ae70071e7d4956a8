import { posix } from 'node:path';
import gtr from 'semver/ranges/gtr.js';
import { ExpectedError } from '../errors.js';
import type { FileSource } from '../tree/file-source.js';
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

/** The manifests that tell which range a commit asks for. */
export function manifestsFor({ workspaces }: Repository, subject: Subject): string[] {
  const own = workspaces.filter(({ manifest }) => manifest['name'] === subject.package).map(({ path }) => path);
  return [...new Set([...foldersUp(subject.workspace), ...own])].map(manifestPath);
}

/** Fetches in two processes what the commits' declarations of a package will ask for, in all workspaces. */
export function lookAhead({ objects }: Checkout, commits: string[], today: Repository, name: string): void {
  const declaring = dependenciesOf(today).filter((dependency) => dependency.name === name);
  const folders = [...new Set(declaring.flatMap(({ workspace }) => foldersUp(workspace)))];
  const configs = pathsIn(folders, CATALOG_FILES);
  objects.idsAt(commits, [...configs, ...pathsIn(folders, versionFiles(name))]);
  objects.load(objects.idsAt(commits, configs));
}

/** Where a folder may hold the exact version of a package. */
function versionFiles(name: string): string[] {
  return [...LOCKFILE_NAMES, 'node_modules', `node_modules/${name}/package.json`];
}

function pathsIn(folders: string[], files: string[]): string[] {
  return folders.flatMap((folder) => files.map((file) => posix.join(folder, file)));
}

/** A dependency as one commit declares it. */
export class Declaration {
  private constructor(
    readonly repository: Repository,
    readonly dependency: Dependency,
    readonly lookAhead: (paths: string[]) => void,
  ) {}

  /** Undefined where the commit lacks the dependency, or its manifests cannot be read. */
  static at({ root, objects }: Checkout, commit: string, today: Repository, subject: Subject): Declaration | undefined {
    const manifests = manifestsFor(today, subject);
    objects.idsAt([commit], [...manifests, ...pathsIn(foldersUp(subject.workspace), CATALOG_FILES)]);
    objects.load(objects.idsAt([commit], manifests));
    const read = (path: string): Buffer | undefined => objects.blob(objects.idAt(commit, path));
    const source: FileSource = {
      root,
      read,
      list: () => manifests.filter((path) => objects.idAt(commit, path)),
      children: () => [],
      realPath: (path) => path,
      stat: (path) => (objects.idAt(commit, path) ? { isFile: true, size: 0, mode: 0o644 } : undefined),
    };
    try {
      const repository = readRepository(source);
      const own = declarationFor(repository, subject.workspace, subject.name);
      const former = (subject.formerly ?? []).map((name) => declarationFor(repository, subject.workspace, name));
      const dependency = own?.package === subject.package ? own : former.find(Boolean);
      return dependency && new Declaration(repository, dependency, (paths) => void objects.idsAt([commit], paths));
    } catch (error) {
      if (error instanceof ExpectedError) return undefined;
      throw error;
    }
  }

  /** The commit's version, if it is certain to be lower than `limit`. A range with no lockfile may allow both. */
  versionBelow(limit: string): string | undefined {
    const { range, workspace, name } = this.dependency;
    const lowest = lowestOf(range);
    if (lowest && compareVersions(lowest, limit) >= 0) return undefined;
    this.lookAhead(pathsIn(foldersUp(workspace), versionFiles(name)));
    const { known } = findTarget(this.repository, this.dependency);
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

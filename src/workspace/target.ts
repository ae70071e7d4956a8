import { posix, resolve } from 'node:path';
import { remember } from '../collections.js';
import { toRelative } from '../tree/disk.js';
import type { Dependency } from './dependencies.js';
import { lockedVersions } from './lockfiles.js';
import { type Manifest, readManifest } from './manifest.js';
import { overrideOf } from './overrides.js';
import { type Repository, foldersUp, manifestPath } from './repository.js';
import { lowestOf, parseRange, releaseOf, satisfies } from './versions.js';

/** A version, and where it was read. */
export interface KnownVersion {
  version: string;
  source: string;
}

export interface Target {
  /** Undefined when nothing tells, as for `latest` with no install and no lockfile. */
  known: KnownVersion | undefined;
  /** The installed or locked version that `known` stands for, with any prerelease part. */
  exact?: string;
  /** Each installed or locked version that was passed over because the manifest does not allow it. */
  mismatches: string[];
}

/** The version a dependency is at: installed, else locked, else the lowest that its range, or an override of it, allows. */
export function findTarget(repository: Repository, dependency: Dependency): Target {
  const { name, workspace } = dependency;
  const override = overrideOf(repository, dependency);
  const forced = override && parseRange(override.value) ? override : undefined;
  const range = forced?.value ?? dependency.range.replace(/^workspace:|^.*#semver:/, '');
  const mismatches: string[] = [];
  for (const { version, file } of candidates(repository, forced ? { ...dependency, range } : dependency)) {
    const release = releaseOf(version);
    if (!release) continue;
    if (!/\d/.test(range) || !parseRange(range) || satisfies(version, range)) {
      return { known: { version: release, source: file }, exact: version, mismatches };
    }
    mismatches.push(
      `${forced?.file ?? manifestPath(workspace)} asks for ${name} ${range}, but ${file} has ${version}.`,
    );
  }
  const version = lowestOf(range) ?? releaseOf(/(?:#v?|-)(\d+\.\d+\.\d+)(?:-[\w.]+?)?(?:\.tgz)?$/.exec(range)?.[1]);
  const source = forced?.file ?? dependency.catalog?.file ?? manifestPath(workspace);
  return { known: version ? { version, source } : undefined, mismatches };
}

function* candidates(repository: Repository, dependency: Dependency): Generator<{ version: string; file: string }> {
  for (const find of [findLocal, findInstalled]) {
    const found = find(repository, dependency);
    if (found) yield { version: String(found.manifest['version']), file: manifestPath(found.folder) };
  }
  yield* lockedVersions(repository, dependency);
}

export interface PackageFolder {
  /** Relative to the root. */
  folder: string;
  manifest: Manifest;
}

/** The folder that a `file:`, `link:` or `workspace:` dependency points at. It decides over a stale install. */
export function findLocal(repository: Repository, dependency: Dependency): PackageFolder | undefined {
  if (dependency.isFromRegistry) return undefined;
  const path = /^(?:file:|link:|portal:|workspace:(?=\.)|(?=\.\.?\/))(.+)/.exec(dependency.range)?.[1];
  const { root } = repository.source;
  if (path) return readPackage(repository, toRelative(root, resolve(root, dependency.workspace, path)));
  if (!dependency.range.startsWith('workspace:')) return undefined;
  const member = repository.workspaces.find(({ manifest }) => manifest['name'] === dependency.package);
  return member && { folder: member.path, manifest: member.manifest };
}

const installs = new WeakMap<Repository, Map<string, boolean>>();

/** The copy that Node would load for this workspace. */
export function findInstalled(
  repository: Repository,
  { workspace, name }: Pick<Dependency, 'workspace' | 'name'>,
): PackageFolder | undefined {
  const known = remember(installs, repository, () => new Map());
  const hasInstall = (folder: string): boolean =>
    remember(known, folder, () => repository.source.stat(posix.join(folder, 'node_modules')) !== undefined);
  for (const folder of foldersUp(workspace).filter(hasInstall)) {
    const found = readPackage(repository, posix.join(folder, 'node_modules', name));
    if (found) return found;
  }
  return undefined;
}

function readPackage({ source, warnings }: Repository, folder: string): PackageFolder | undefined {
  try {
    const manifest = readManifest(source, manifestPath(folder));
    return manifest && { folder, manifest };
  } catch {
    const warning = `${manifestPath(folder)} cannot be read, so that package counts as not installed.`;
    if (!warnings.includes(warning)) warnings.push(warning);
    return undefined;
  }
}

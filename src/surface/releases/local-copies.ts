import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { tryGit } from '../../git/run-git.js';
import type { Dependency } from '../../workspace/dependencies.js';
import { valueAt } from '../../workspace/manifest.js';
import { manifestPath } from '../../workspace/repository.js';
import { findInstalled, findLocal } from '../../workspace/target.js';
import type { Context } from './context.js';
import { settle } from './npm.js';
import { type Copy, copyIn } from './release.js';

const MAX_COMMITS = 30;

/** The path in a `file:`, `link:` or `portal:` range, or in a bare path. */
export function pathIn(range: string): string | undefined {
  return /^(?:file:|link:|portal:|(?=\.\.?(?:[/\\]|$)|\/|[a-z]:\\))(.+)/i.exec(range)?.[1];
}

/** Whether a dependency comes from the disk, so that no registry need know it. */
export function isLocal({ range }: Dependency): boolean {
  return pathIn(range) !== undefined || range.startsWith('workspace:');
}

/** The package in a folder or a packed file. */
export async function copyAt({ npm }: Context, name: string, path: string): Promise<Copy | undefined> {
  return /\.(tgz|tar(\.gz)?)$/.test(path) && existsSync(path) ? npm.unpack(name, path) : copyIn(path);
}

/**
 * The copies of a dependency that need no registry, likeliest first: the one in use and, for one that comes from the
 * disk, its other folders in the project and what git has of it.
 */
export async function* localCopies(context: Context, dependency: Dependency): AsyncGenerator<Copy> {
  const { repository } = context;
  const { root } = repository.source;
  const folders = [findLocal, findInstalled].flatMap((find) => find(repository, dependency)?.folder ?? []);
  yield* folders.flatMap((folder) => copyIn(join(root, folder)) ?? []);
  if (!isLocal(dependency)) return;
  const others = repository.workspaces.filter(({ manifest }) => manifest['name'] === dependency.package);
  yield* others.flatMap(({ path }) => copyIn(join(root, path)) ?? []);
  const paths = [dependency.range, ...earlierRanges(root, dependency)].flatMap((range) => pathIn(range) ?? []);
  const places = [...new Set(paths.map((path) => resolve(root, dependency.workspace, path)))];
  for (const place of places) {
    const copy = await copyAt(context, dependency.package, place);
    if (copy) yield copy;
  }
  for (const place of new Set([...places, ...others.map(({ path }) => join(root, path))]))
    yield* copiesInHistory(context, place);
}

function commitsOf(cwd: string, path: string): string[] {
  const log = tryGit(cwd, ['log', `-${MAX_COMMITS}`, '--format=%H', '--', `:(literal)${path}`]);
  return log?.toString().split('\n').filter(Boolean) ?? [];
}

function manifestAt(cwd: string, commit: string, path: string): unknown {
  try {
    return JSON.parse(tryGit(cwd, ['show', `${commit}:./${path}`])?.toString() ?? '');
  } catch {
    return undefined;
  }
}

function earlierRanges(root: string, { workspace, field, name }: Dependency): string[] {
  const path = manifestPath(workspace);
  return commitsOf(root, path).map((commit) => String(valueAt(manifestAt(root, commit, path), field, name)));
}

/** A folder as it was last committed at each of its versions, newest first. Its manifests and types go to the cache. */
export async function* copiesInHistory({ npm, repository }: Context, folder: string): AsyncGenerator<Copy> {
  const cwd = existsSync(folder) ? folder : repository.source.root;
  const path = posix.normalize(posix.relative(cwd.replaceAll('\\', '/'), folder.replaceAll('\\', '/')));
  const seen = new Set<unknown>();
  for (const commit of ['HEAD', ...commitsOf(cwd, manifestPath(path)).map((hash) => `${hash}^`)]) {
    const version = valueAt(manifestAt(cwd, commit, manifestPath(path)), 'version');
    const tree = tryGit(cwd, ['rev-parse', `${commit}:./${path}`])
      ?.toString()
      .trim();
    if (version === undefined || seen.has(version) || !tree) continue;
    seen.add(version);
    const home = join(npm.cache, 'commits', tree);
    if (!copyIn(home)) {
      await npm.inScratch((scratch) => {
        extract(cwd, tree, scratch);
        settle(scratch, home, () => copyIn(home) !== undefined);
      });
    }
    const copy = copyIn(home);
    if (copy) yield copy;
  }
}

function extract(cwd: string, tree: string, folder: string): void {
  const listing = tryGit(cwd, ['ls-tree', '-r', '-z', '--full-tree', tree])?.toString() ?? '';
  const files = [...listing.matchAll(/100\d+ blob (\w+)\t([^\0]+)\0/g)].filter(
    ([, , path]) => /\.([cm]?[jt]s|tsx|json)$/.test(path!) && !/(^|[/\\])\.\.[/\\]/.test(path!),
  );
  const blobs = tryGit(cwd, ['cat-file', '--batch'], files.map(([, hash]) => `${hash}\n`).join(''));
  let at = 0;
  for (const [, , path] of blobs ? files : []) {
    const start = blobs!.indexOf('\n', at) + 1;
    const size = Number(blobs!.toString('latin1', at, start).split(' ')[2]);
    mkdirSync(dirname(join(folder, path!)), { recursive: true });
    writeFileSync(join(folder, path!), blobs!.subarray(start, start + size));
    at = start + size + 1;
  }
}

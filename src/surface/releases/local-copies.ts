import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { type Checkout, checkoutOf, openCheckout } from '../../git/checkout.js';
import { commitSource } from '../../git/commit-source.js';
import { gitLines } from '../../run-git.js';
import { toRelative } from '../../tree/disk.js';
import type { FileSource } from '../../tree/file-source.js';
import type { Dependency } from '../../workspace/dependencies.js';
import { parseJson } from '../../workspace/json-file.js';
import { valueAt } from '../../workspace/manifest.js';
import { type Repository, manifestPath } from '../../workspace/repository.js';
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
  const paths = [dependency.range, ...earlierRanges(repository, dependency)].flatMap((range) => pathIn(range) ?? []);
  const places = [...new Set(paths.map((path) => resolve(root, dependency.workspace, path)))];
  for (const place of places) {
    const copy = await copyAt(context, dependency.package, place);
    if (copy) yield copy;
  }
  for (const place of new Set([...places, ...others.map(({ path }) => join(root, path))]))
    yield* copiesInHistory(context, place);
}

function commitsChanging({ root }: Checkout, path: string): string[] {
  return gitLines(root, ['log', `-${MAX_COMMITS}`, '--format=%H', '--', path]);
}

function manifestAt({ objects }: Checkout, commit: string, path: string): unknown {
  try {
    return parseJson(objects.text(objects.idAt(commit, path)) ?? '', path);
  } catch {
    return undefined;
  }
}

function earlierRanges(repository: Repository, { workspace, field, name }: Dependency): string[] {
  const [checkout, path] = [checkoutOf(repository), manifestPath(workspace)];
  if (typeof checkout === 'string') return [];
  return commitsChanging(checkout, path).map((commit) =>
    String(valueAt(manifestAt(checkout, commit, path), field, name)),
  );
}

/** A folder as it was last committed at each of its versions, newest first. Its manifests and types go to the cache. */
export async function* copiesInHistory({ npm, repository }: Context, folder: string): AsyncGenerator<Copy> {
  // The folder may lie in another repository, or be gone from the disk.
  const isThere = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const checkout = isThere ? openCheckout(folder) : checkoutOf(repository);
  if (typeof checkout === 'string') return;
  const path = toRelative(checkout.root, folder) || '.';
  const seen = new Set<unknown>();
  for (const commit of ['HEAD', ...commitsChanging(checkout, manifestPath(path)).map((hash) => `${hash}^`)]) {
    const version = valueAt(manifestAt(checkout, commit, manifestPath(path)), 'version');
    const [tree] = checkout.objects.resolve([`${commit}:./${path === '.' ? '' : path}`]);
    if (version === undefined || seen.has(version) || !tree) continue;
    seen.add(version);
    const home = join(npm.cache, 'commits', tree);
    if (!copyIn(home)) {
      await npm.inScratch((scratch) => {
        extract(commitSource(checkout, commit), path, scratch);
        settle(scratch, home, () => copyIn(home) !== undefined);
      });
    }
    const copy = copyIn(home);
    if (copy) yield copy;
  }
}

function extract(source: FileSource, folder: string, target: string): void {
  for (const path of source.list().filter((one) => /\.([cm]?[jt]s|tsx|json)$/.test(one))) {
    const inner = posix.relative(folder, path);
    if (inner.split(/[/\\]/).includes('..')) continue;
    mkdirSync(dirname(join(target, inner)), { recursive: true });
    writeFileSync(join(target, inner), source.read(path)!);
  }
}

import { join } from 'node:path';
import semver from 'semver';
import { ExpectedError } from '../../errors.js';
import { typesPackageOf } from '../../registry/companions.js';
import { declarationFor } from '../../workspace/dependencies.js';
import { findInstalled, findLocal, findTarget } from '../../workspace/target.js';
import { lowestOf } from '../../workspace/versions.js';
import { Api } from '../api/api.js';
import { entryPointsOf, isEsmOnly } from '../api/entry-points.js';
import type { Apis } from '../api/pair.js';
import { Declarations } from '../api/program.js';
import type { Comparison } from './comparisons.js';
import type { Context } from './context.js';
import { type Copy, type Release, copyIn } from './release.js';
import { typesVersionFor } from './types-version.js';

export function shipsTypes(copy: Copy): boolean {
  const release = { ...copy, typesFolder: copy.folder };
  const declarations = new Declarations(release, []);
  return !!declarations.fileOf('') || entryPointsOf(release).some((subpath) => declarations.fileOf(subpath));
}

/** A copy with its declarations: its own, else those of the `@types` version that goes with it. */
async function withTypes({ npm, repository }: Context, copy: Copy, workspace: string): Promise<Release | undefined> {
  if (shipsTypes(copy)) return { ...copy, typesFolder: copy.folder };
  const name = typesPackageOf(copy.name);
  const declared = declarationFor(repository, workspace, name);
  const folder = declared && (findLocal(repository, declared) ?? findInstalled(repository, declared))?.folder;
  const installed = folder === undefined ? undefined : copyIn(join(repository.source.root, folder));
  const fits = (versions: string[]): string | undefined => typesVersionFor(copy.version, versions, { isStrict: true });
  if (installed && fits([installed.version])) return { ...copy, typesFolder: installed.folder };
  if (!copy.folder.includes('node_modules')) return undefined;
  const version =
    fits(await npm.cached(name)) ?? typesVersionFor(copy.version, (await npm.published(name))?.versions ?? []);
  const release = version && { ...copy, typesFolder: (await npm.fetch(name, version)).folder };
  return release && shipsTypes({ ...copy, folder: release.typesFolder }) ? release : undefined;
}

async function requireTypes(context: Context, copy: Copy, workspace: string): Promise<Release> {
  const release = await withTypes(context, copy, workspace);
  if (release) return release;
  const declared = copy.manifest['types'] ?? copy.manifest['typings'];
  if (typeof declared === 'string' && !copy.folder.includes('node_modules')) {
    throw new ExpectedError(
      `${copy.name} ${copy.version} has no types: ${declared}, which its package.json names, does not exist.`,
      'Build the package first.',
    );
  }
  throw new ExpectedError(
    `${copy.name} ${copy.version} has no types, and no version of ${typesPackageOf(copy.name)} covers it.`,
    'Only declarations can be compared, since its code is never run. Go by its changelog.',
  );
}

/** The folders of the peers whose types the declarations need, and that the project has not installed. */
async function fetchPeers(context: Context, api: Api, workspace: string): Promise<string[]> {
  const { npm, repository } = context;
  const peers = api.release.manifest.peerDependencies ?? {};
  const folders: string[] = [];
  for (const name of api.missing.filter((missing) => Object.hasOwn(peers, missing))) {
    const declared = declarationFor(repository, workspace, name);
    const known = declared && findTarget(repository, declared).known?.version;
    if (!known || !lowestOf(declared.range)) continue;
    try {
      const isCached = (await npm.cached(name)).includes(known);
      const version = isCached ? known : semver.minSatisfying((await npm.published(name))?.versions ?? [], `^${known}`);
      const release = version && (await withTypes(context, await npm.fetch(name, version), workspace));
      if (release) folders.push(release.typesFolder);
    } catch (error) {
      if (!(error instanceof ExpectedError)) throw error;
    }
  }
  return folders;
}

/** Reads both sides of a comparison, starting with `subpaths` or else with all that they offer. */
export async function openApis(context: Context, comparison: Comparison, subpaths?: string[]): Promise<Apis> {
  const { repository } = context;
  const workspace = comparison.workspaces[0]!;
  const old = await requireTypes(context, comparison.from, workspace);
  const next = await requireTypes(context, comparison.to, workspace);
  if (old.typesFolder === next.typesFolder) {
    throw new ExpectedError(
      `${next.name} ${next.version} has no types, and ${typesPackageOf(next.name)} has not caught up with it.`,
      'Only declarations can be compared, since its code is never run. Go by its changelog.',
    );
  }
  const open = (neighbours: string[]): Apis => {
    const apis = { old: new Api(old, neighbours), next: new Api(next, neighbours) };
    for (const api of Object.values(apis)) api.load(subpaths ?? api.entryPoints);
    return apis;
  };
  const home = join(repository.source.root, workspace);
  let apis = open([home]);
  const peers = [
    ...(await fetchPeers(context, apis.old, workspace)),
    ...(await fetchPeers(context, apis.next, workspace)),
  ];
  if (peers.length > 0) apis = open([home, ...peers]);
  const missing = [...new Set([...apis.old.missing, ...apis.next.missing])].filter((name) =>
    [old, next].some(({ manifest }) => manifest.dependencies?.[name] ?? declarationFor(repository, workspace, name)),
  );
  if (missing.length > 0) {
    repository.warnings.push(
      `The types of ${next.name} build on ${missing.join(', ')}, whose types were not found. What depends on them is not compared.`,
    );
  }
  if (isEsmOnly(next) && !isEsmOnly(old))
    repository.warnings.push(`${next.name} ${next.version} is an ES module only: it has no build for require.`);
  return apis;
}

import { resolve } from 'node:path';
import semver from 'semver';
import { ExpectedError } from '../../errors.js';
import { type Published, notPublished } from '../../managers/published.js';
import type { Dependency } from '../../workspace/dependencies.js';
import { releaseOf } from '../../workspace/versions.js';
import type { Context } from './context.js';
import { copyAt, isLocal, localCopies, pathIn } from './local-copies.js';
import type { Npm } from './npm.js';
import type { Copy } from './release.js';

/** A version as it is asked for. */
export interface Wanted {
  /** A version, a range or a tag. */
  text: string;
  /** Which to take of several that fit. */
  end: 'lowest' | 'highest';
}

const TAG = /^[a-z][\w.-]*$/i;

/** Refuses what is no version, range or tag. `label` is how the user wrote it. */
export function checkRange(text: string, label: string): void {
  if (/^[^\s-]/.test(text) && (semver.validRange(text) !== null || TAG.test(text))) return;
  throw new ExpectedError(
    `${label}: that is not a version, a range or a tag.`,
    'Write it as in 4, 4.1.0, ^4.1 or latest.',
  );
}

/** The published version that is meant. */
export async function publishedVersion(npm: Npm, name: string, wanted: Wanted): Promise<string> {
  const published = await npm.published(name);
  if (!published) throw notPublished(name);
  return versionAmong(published, wanted);
}

/** Like npm, it takes the `latest` tag over anything higher. */
export function versionAmong({ name, versions, tags }: Published, { text, end }: Wanted): string {
  const isTag = semver.validRange(text) === null;
  const latest = tags['latest'];
  const highest = (): string | null =>
    latest && semver.satisfies(latest, text) ? latest : semver.maxSatisfying(versions, text);
  const tagged = Object.hasOwn(tags, text) ? tags[text] : undefined;
  const version = isTag ? tagged : end === 'lowest' ? semver.minSatisfying(versions, text) : highest();
  if (version && semver.valid(version)) return version;
  throw new ExpectedError(
    `${name} has no ${isTag ? 'version or tag' : 'version'} ${text}.`,
    `Its latest is ${latest ?? versions.at(-1)}; "npm view ${name} versions" lists all.`,
  );
}

/** A version of a package: from the project if it has that one, else from the registry by way of the cache. */
export async function findCopy(context: Context, dependency: Dependency, wanted: Wanted): Promise<Copy> {
  const { npm } = context;
  const { text } = wanted;
  const name = dependency.package;
  const isRange = semver.validRange(text) !== null;
  for await (const copy of isRange ? localCopies(context, dependency) : []) {
    const fits = semver.satisfies(copy.version, text) || semver.satisfies(releaseOf(copy.version) ?? '', text);
    if (fits && (copy.name === name || isLocal(dependency))) return { ...copy, name };
  }
  // The lowest version of a range is known without asking, if the cache has it.
  const exact =
    semver.valid(text) ?? (isRange && wanted.end === 'lowest' ? semver.minVersion(text)?.version : undefined);
  const isCached = exact !== undefined && (await npm.cached(name)).includes(exact);
  return npm.fetch(name, isCached ? exact : await publishedVersion(npm, name, wanted));
}

/** What `--from` or `--to` gives as a folder or packed file; undefined if it is no path. */
export async function copyAtFlag(
  context: Context,
  name: string,
  flag: string,
  text: string,
): Promise<Copy | undefined> {
  const path = pathIn(text);
  if (path === undefined) return void checkRange(text, `${flag} ${text}`);
  const copy = await copyAt(context, name, resolve(context.cwd, path));
  if (copy && releaseOf(copy.version)) return { ...copy, name };
  throw new ExpectedError(
    `${flag} ${text}: there is no package there.`,
    'Give a folder with a package.json, or a .tgz.',
  );
}

import semver from 'semver';
import { groupBy, remember } from '../collections.js';
import type { Published, PublishedVersion } from '../managers/published.js';
import { typesPackageOf } from '../registry/companions.js';
import { versionAmong } from '../surface/releases/find-copy.js';
import { typesVersionFor } from '../surface/releases/types-version.js';
import { matcher } from '../workspace/globs.js';
import { valueAt } from '../workspace/manifest.js';
import { findInstalled } from '../workspace/target.js';
import { supports } from './project-node.js';
import { majorOf } from './ranges.js';
import { seenFrom } from './situation.js';
import type { Direct, Situation } from './step.js';

export function isTooYoung({ manager: { cutoff } }: Situation, { name, version, date }: PublishedVersion): boolean {
  const isExempt = (rule: string): boolean => {
    const [, glob, range = '*'] = /^(@?[^@]+)(?:@(?:npm:)?(.+))?$/.exec(rule.trim()) ?? [];
    return glob !== undefined && matcher([glob])(name) && semver.satisfies(version, range, { includePrerelease: true });
  };
  return cutoff !== undefined && date !== undefined && date > cutoff.date && !cutoff.exempt.some(isExempt);
}

/** Why the project should not have a release, as the end of a sentence about it. */
export function obstacleTo(situation: Situation, release: PublishedVersion): string | undefined {
  const { node, manager } = situation;
  if (!supports(release.manifest, node))
    return `needs Node ${String(valueAt(release.manifest, 'engines', 'node'))}, and the project is on ${node.label}`;
  return isTooYoung(situation, release) ? `is younger than ${manager.program}'s minimum release age` : undefined;
}

const above = new WeakMap<Published, Map<string, PublishedVersion[]>>();

/** The releases that a dependency can rise to, from the lowest up: none past `latest`, and no prerelease unless it is on one. */
export function releasesAbove(published: Published, current = '0.0.0'): PublishedVersion[] {
  return remember(
    remember(above, published, () => new Map()),
    current,
    () => {
      const latest = semver.valid(published.tags['latest']);
      const takesPrereleases = current.includes('-') || latest?.includes('-');
      return published.versions
        .filter((version) => takesPrereleases || !version.includes('-'))
        .filter((version) => semver.gt(version, current) && !(latest && semver.gt(version, latest)))
        .map((version) => published.at(version)!);
    },
  );
}

/** Some releases, from the lowest up, as one list for each major. */
export function byMajor(releases: PublishedVersion[]): PublishedVersion[][] {
  return [...groupBy(releases, ({ version }) => majorOf(version)).values()];
}

/** The newest of some releases that passes `test`, and that nothing stands against. A deprecated one comes last. */
export function newestFitting(
  situation: Situation,
  releases: PublishedVersion[],
  test: (release: PublishedVersion) => boolean = () => true,
): PublishedVersion | undefined {
  const fits = (release: PublishedVersion): boolean => test(release) && !obstacleTo(situation, release);
  const newest = releases.findLast(fits);
  const isKept = (release: PublishedVersion): boolean =>
    !release.manifest['deprecated'] && majorOf(release.version) === majorOf(newest!.version) && fits(release);
  return newest && (releases.findLast(isKept) ?? newest);
}

export interface Choice {
  /** Undefined if the dependency is to stay. */
  to: PublishedVersion | undefined;
  heldBack?: string;
}

/**
 * Where a dependency goes when it is asked for. A range is obeyed even if nothing in it fits the project. With none, a
 * major is also passed over if `obstacleAlong` finds fault with what would have to move along.
 */
export function chooseVersion(
  situation: Situation,
  { direct, published, range }: { direct: Direct; published: Published; range?: string },
  obstacleAlong: (release: PublishedVersion) => string | undefined,
): Choice {
  const releases =
    range === undefined
      ? upToLibrary(situation, direct, releasesAbove(published, direct.version))
      : within(published, range);
  const newest = releases.at(-1);
  const fitting = byMajor(releases).flatMap((major) => newestFitting(situation, major) ?? []);
  const to = range === undefined ? fitting.findLast((release) => !obstacleAlong(release)) : (fitting.at(-1) ?? newest);
  const obstacle = newest && newest !== to && (obstacleTo(situation, newest) ?? obstacleAlong(newest));
  const kept = to?.version ?? direct.version;
  if (!obstacle) return { to };
  return { to, heldBack: `${published.name} is held back${kept ? ` at ${kept}` : ''}: ${newest.version} ${obstacle}.` };
}

function within(published: Published, text: string): PublishedVersion[] {
  const top = versionAmong(published, { text, end: 'highest' });
  const range = text === 'latest' ? majorOf(top) : (semver.validRange(text) ?? top);
  return published.versions
    .filter((version) => version === top || (semver.lt(version, top) && semver.satisfies(version, range)))
    .map((version) => published.at(version)!);
}

const typesChosen = new WeakMap<Published, Map<string | undefined, string | undefined>>();

/** The version of an `@types` package for a version of its library; else its newest. */
export function typesFor(situation: Situation, types: Published, library: string | undefined): string | undefined {
  // Once a library has its own types, a last and empty version says so.
  const isUsable = (release: PublishedVersion): boolean =>
    !/\bstub\b/.test(String(release.manifest['deprecated'])) && !isTooYoung(situation, release);
  const byLibrary = remember(typesChosen, types, () => new Map());
  return remember(byLibrary, library, () => {
    const usable = types.versions.filter((version) => isUsable(types.at(version)!));
    return library === undefined ? usable.at(-1) : typesVersionFor(library, usable);
  });
}

/** Types go no further than what they describe: the project's Node, or its version of their library. */
function upToLibrary(situation: Situation, direct: Direct, releases: PublishedVersion[]): PublishedVersion[] {
  const library = /^@types\/(.+)/.exec(direct.package)?.[1]?.replace(/^(.+)__/, '@$1/');
  if (library === undefined) return releases;
  const installed = findInstalled(situation.repository, {
    workspace: direct.declarations[0]!.workspace,
    name: library,
  });
  const described =
    direct.package === typesPackageOf('node')
      ? situation.node.version
      : (seenFrom(situation, direct, library)[0]?.version ?? (installed?.manifest['version'] as string | undefined));
  const limit = typesFor(situation, situation.published(direct.package)!, described);
  return releases.filter(({ version }) => limit !== undefined && semver.lte(version, limit));
}

import semver from 'semver';
import { isRecord } from '../collections.js';
import type { PublishedVersion } from '../managers/published.js';
import { areGrouped, typesPackageOf } from '../registry/companions.js';
import { valueAt } from '../workspace/manifest.js';
import { newestFitting, releasesAbove, typesFor } from './choose-version.js';
import { allows, majorOf } from './ranges.js';
import { seenFrom } from './situation.js';
import type { Direct, Move, Situation } from './step.js';

/** The moves that are tied to one: of its group, unless that is what moved it, and of its `@types`. */
export function tiedMoves(situation: Situation, move: Move): Move[] {
  return [...(move.kind === 'tied' ? [] : groupMoves(situation, move)), ...typesMoves(situation, move)];
}

/** An alias is there to stay on a version of its own, so only naming it moves it. */
export function isMovable({ isFromRegistry, name, package: real }: Direct): boolean {
  return isFromRegistry && name === real;
}

/** The packages that a registry's group, or the release's own `packageGroup`, ties to one that moves. */
export function membersWith(situation: Situation, { direct, to }: Move): Direct[] {
  if (!to || !isMovable(direct)) return [];
  const listed = packageGroupOf(to);
  return situation.directs.filter(
    (member) =>
      (listed.has(member.package) || areGrouped(situation.groups, to.name, member.package)) &&
      member.package !== direct.package &&
      isMovable(member) &&
      (member.version === direct.version || shareWorkspace(situation, direct, member)),
  );
}

function shareWorkspace(situation: Situation, one: Direct, other: Direct): boolean {
  return seenFrom(situation, one, other.name).includes(other) || seenFrom(situation, other, one.name).includes(one);
}

function groupMoves(situation: Situation, move: Move): Move[] {
  return membersWith(situation, move).flatMap((member): Move[] => {
    const to = counterpart(situation, move, member);
    return to ? [{ direct: member, to, reason: `it goes with ${move.to!.name}`, kind: 'tied' }] : [];
  });
}

/** The members of `ng-update` or `nx-migrations`, each with its range where that is not the release's own version. */
function packageGroupOf({ manifest }: PublishedVersion): Map<string, string | undefined> {
  const group = valueAt(manifest, 'nx-migrations', 'packageGroup') ?? valueAt(manifest, 'ng-update', 'packageGroup');
  const pairs = isRecord(group)
    ? Object.entries(group)
    : [group ?? []].flat().map((item) => [valueAt(item, 'package') ?? item, valueAt(item, 'version')]);
  const rangeIn = (text: unknown): string | undefined =>
    text === 'latest' ? '*' : text !== '*' && typeof text === 'string' && semver.validRange(text) ? text : undefined;
  return new Map(pairs.map(([name, range]) => [String(name), rangeIn(range)]));
}

/** A group's member takes the same version, else the same major. With numbers of its own, it takes the newest of that time. */
function counterpart(situation: Situation, move: Move, member: Direct): PublishedVersion | undefined {
  const [{ direct }, to, published] = [move, move.to!, situation.published(member.package)];
  if (!published) return undefined;
  const range = packageGroupOf(to).get(member.package);
  const releases = releasesAbove(published, member.version);
  const newestOf = (test: (release: PublishedVersion) => boolean): PublishedVersion | undefined =>
    newestFitting(situation, releases, test) ?? releases.findLast(test);
  if (range) return newestOf(({ version }) => allows(range, version));
  const [from, major] = [majorOf(direct.version ?? '0.0.0'), majorOf(to.version)];
  if (majorOf(member.version ?? '0.0.0') === from)
    return published.at(to.version) ?? newestOf(({ version }) => majorOf(version) === major);
  if (from === major) return undefined;
  const next = releasesAbove(situation.published(to.name)!, to.version).find(
    ({ version }) => majorOf(version) !== major,
  );
  return newestFitting(situation, releases, ({ date }) => !(next?.date && date && date >= next.date));
}

/** The `@types` packages of a package that moves, under its old name too. */
export function typesOf(situation: Situation, { direct, to }: Move): Direct[] {
  const names = [direct.package, to?.name ?? direct.package].map(typesPackageOf);
  return isMovable(direct)
    ? situation.directs.filter(
        (one) => names.includes(one.name) && isMovable(one) && shareWorkspace(situation, direct, one),
      )
    : [];
}

function typesMoves(situation: Situation, move: Move): Move[] {
  const { direct, to, kind } = move;
  if (!to || (kind === 'raised' && majorOf(to.version) === majorOf(direct.version ?? '0.0.0'))) return [];
  return typesOf(situation, move).flatMap((types): Move[] => {
    const published = types.package === typesPackageOf(to.name) && situation.published(types.package);
    if (!published) return [];
    const version = typesFor(situation, published, to.version);
    return version
      ? [{ direct: types, to: published.at(version), reason: `it has the types of ${to.name}`, kind: 'tied' }]
      : [];
  });
}

import semver from 'semver';
import type { PublishedVersion } from '../managers/published.js';
import { byMajor, newestFitting, obstacleTo, releasesAbove } from './choose-version.js';
import { type Clash, type Moves, clashesOf, findClashes, needsPeer, versionAfter } from './peers.js';
import { allows, isBelow, majorOf } from './ranges.js';
import { seenFrom } from './situation.js';
import type { Direct, Move, Situation } from './step.js';
import { isMovable, tiedMoves } from './ties.js';

const OPEN_RANGE = /^\s*(\*|>=?\s*[\d.]+)\s*$/;

/** The asked moves, with all that must move with them, and the clashes that no release settles. */
export function moveTogether(situation: Situation, asked: Move[]): { moves: Moves; clashes: Clash[] } {
  const moves: Moves = new Map(asked.map((move) => [move.direct, move]));
  const add = (move: Move): void => {
    moves.set(move.direct, move);
    for (const other of tiedMoves(situation, move)) {
      const isHigher = semver.gt(other.to!.version, versionAfter(moves, other.direct) ?? '0.0.0');
      if (isHigher && canRise(moves, other.direct)) add(other);
    }
  };
  asked.forEach(add);
  asked.flatMap((move) => toolMoves(situation, moves, move)).forEach(add);
  // Each round raises a version, so this ends.
  for (;;) {
    const clashes = findClashes(situation, moves);
    const move = clashes.reduce<Move | undefined>(
      (found, clash) => found ?? settle(situation, moves, clash),
      undefined,
    );
    if (!move) return { moves, clashes };
    add(move);
  }
}

/**
 * A command that is built on a package, as `vue-tsc` is on `typescript`, often has a peer range with no upper end, and yet
 * crashes on a major that is younger than itself. It goes to its first major with a release since.
 */
function toolMoves(situation: Situation, moves: Moves, { direct: host, to }: Move): Move[] {
  const major = majorOf(to!.version);
  const [first] = releasesAbove(situation.published(to!.name)!, host.version).filter(
    ({ version }) => majorOf(version) === major,
  );
  if (!first?.date || major === majorOf(host.version ?? '0')) return [];
  const isSince = (release?: PublishedVersion): boolean => (release?.date ?? Infinity) >= first.date!;
  const isBuiltOnHost = ({ manifest }: Direct): boolean =>
    manifest['bin'] !== undefined &&
    needsPeer(manifest, host.name) &&
    OPEN_RANGE.test(manifest.peerDependencies![host.name]!);
  return situation.directs
    .filter((tool) => isBuiltOnHost(tool) && isMovable(tool) && seenFrom(situation, tool, host.name).includes(host))
    .filter((tool) => !isSince(situation.published(tool.package)?.at(versionAfter(moves, tool) ?? '')))
    .flatMap(
      (tool) =>
        raise(situation, moves, tool, {
          reason: `it runs ${host.name}, and is older than ${host.name} ${major}`,
          serves: (release) =>
            isSince(release) &&
            !obstacleTo(situation, release) &&
            clashesOf(situation, moves, tool, release.manifest).length === 0,
        }) ?? [],
    );
}

/** Raises the side of a clash that has not moved, else the other. */
function settle(situation: Situation, moves: Moves, { dependent, host, range }: Clash): Move | undefined {
  const hostVersion = versionAfter(moves, host)!;
  const raiseDependent = (): Move | undefined =>
    raise(situation, moves, dependent, {
      reason: `its peer range ${range} excludes ${host.name} ${hostVersion}`,
      serves: ({ manifest }) => allows(manifest.peerDependencies?.[host.name], hostVersion),
    });
  const raiseHost = (): Move | undefined =>
    raise(situation, moves, host, {
      reason: `${dependent.name} ${versionAfter(moves, dependent)} needs it at ${range}`,
      serves: ({ version }) => allows(range, version),
    });
  if (isBelow(hostVersion, range)) return raiseHost();
  return raiseDependent() ?? (moves.has(host) ? undefined : raiseHost());
}

/** The newest release of the first major that serves. Within it, one that asks nothing more of its peers comes first. */
function raise(
  situation: Situation,
  moves: Moves,
  direct: Direct,
  { reason, serves }: { reason: string; serves(release: PublishedVersion): boolean },
): Move | undefined {
  const published = isMovable(direct) && canRise(moves, direct) && situation.published(direct.package);
  if (!published) return undefined;
  const moveTo = (to: PublishedVersion): Move => ({
    direct,
    to,
    reason: moves.get(direct)?.reason ?? reason,
    kind: 'raised',
  });
  const clashesWith = ({ manifest }: PublishedVersion): Clash[] => clashesOf(situation, moves, direct, manifest);
  const isClean = (release: PublishedVersion): boolean => clashesWith(release).length === 0;
  const isWorkable = (release: PublishedVersion): boolean =>
    clashesWith(release).every(({ host }) => canRise(moves, host));
  const majors = byMajor(releasesAbove(published, versionAfter(moves, direct)).filter(serves));
  for (const releases of majors) {
    const to = newestFitting(situation, releases, isClean) ?? newestFitting(situation, releases, isWorkable);
    if (to) return moveTo(to);
  }
  // None fits the project, which the step's concerns will say.
  const unfit = majors.find((releases) => releases.some(isWorkable))?.findLast(isWorkable);
  return unfit && moveTo(unfit);
}

/** What is asked for or tied has its version. Anything else may go higher. */
function canRise(moves: Moves, direct: Direct): boolean {
  return (moves.get(direct)?.kind ?? 'raised') === 'raised';
}

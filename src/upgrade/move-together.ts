import semver from 'semver';
import { groupBy } from '../collections.js';
import type { PublishedVersion } from '../managers/published.js';
import { newestFitting, releasesAbove } from './choose-version.js';
import { type Clash, type Moves, clashesOf, findClashes, versionAfter } from './peers.js';
import { allows, isBelow, majorOf } from './ranges.js';
import type { Direct, Move, Situation } from './step.js';
import { isMovable, tiedMoves } from './ties.js';

/** The asked moves, with all that must move with them, and the clashes that no release settles. */
export function moveTogether(situation: Situation, asked: Move[]): { moves: Moves; clashes: Clash[] } {
  const moves: Moves = new Map(asked.map((move) => [move.direct, move]));
  const add = (move: Move): void => {
    moves.set(move.direct, move);
    for (const other of tiedMoves(situation, move)) {
      const isFree = (moves.get(other.direct)?.kind ?? 'raised') === 'raised';
      if (isFree && semver.gt(other.to!.version, versionAfter(moves, other.direct) ?? '0.0.0')) add(other);
    }
  };
  asked.forEach(add);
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

/** Raises the side of a clash that has not moved, else the other. */
function settle(situation: Situation, moves: Moves, { dependent, host, range }: Clash): Move | undefined {
  const [hostAt, dependentAt] = [host, dependent].map((direct) => `${direct.name} ${versionAfter(moves, direct)}`);
  const ways = [
    () =>
      raise(situation, moves, dependent, {
        reason: `its peer range ${range} excludes ${hostAt}`,
        serves: ({ manifest }) => allows(manifest.peerDependencies?.[host.name], versionAfter(moves, host)),
      }),
    () =>
      raise(situation, moves, host, {
        reason: `${dependentAt} needs it at ${range}`,
        serves: ({ version }) => allows(range, version),
      }),
  ];
  if (isBelow(versionAfter(moves, host)!, range)) return ways[1]!();
  return ways[0]!() ?? (moves.has(host) ? undefined : ways[1]!());
}

/** The newest release of the first major that serves. Within it, one that asks nothing more of its peers comes first. */
function raise(
  situation: Situation,
  moves: Moves,
  direct: Direct,
  { reason, serves }: { reason: string; serves(release: PublishedVersion): boolean },
): Move | undefined {
  const published =
    isMovable(direct) && (moves.get(direct)?.kind ?? 'raised') === 'raised' && situation.published(direct.package);
  if (!published) return undefined;
  const clashesWith = ({ manifest }: PublishedVersion): Clash[] => clashesOf(situation, moves, direct, manifest);
  const isHopeless = ({ host }: Clash): boolean => (moves.get(host)?.kind ?? 'raised') !== 'raised';
  const serving = releasesAbove(published, versionAfter(moves, direct)).filter(
    (release) => serves(release) && !clashesWith(release).some(isHopeless),
  );
  const majors = [...groupBy(serving, ({ version }) => majorOf(version)).values()];
  const best = (releases: PublishedVersion[]): PublishedVersion | undefined =>
    newestFitting(
      situation,
      releases.filter((release) => clashesWith(release).length === 0),
    ) ?? newestFitting(situation, releases);
  const to =
    majors.reduce<PublishedVersion | undefined>((found, releases) => found ?? best(releases), undefined) ??
    majors[0]?.at(-1);
  return to && { direct, to, reason: moves.get(direct)?.reason ?? reason, kind: 'raised' };
}

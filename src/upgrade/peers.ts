import { type Manifest, valueAt } from '../workspace/manifest.js';
import { allows, isBelow } from './ranges.js';
import { seenFrom } from './situation.js';
import type { Direct, Move, Situation } from './step.js';

/** The moves of a step so far. */
export type Moves = Map<Direct, Move>;

/** A dependent whose peer range excludes the version that its host has. */
export interface Clash {
  dependent: Direct;
  host: Direct;
  range: string;
}

export function versionAfter(moves: Moves, direct: Direct): string | undefined {
  return moves.get(direct)?.to?.version ?? direct.version;
}

export function manifestAfter(moves: Moves, direct: Direct): Manifest {
  return moves.get(direct)?.to?.manifest ?? direct.manifest;
}

/** Whether a package has this peer, and cannot do without it. */
export function needsPeer(manifest: Manifest, name: string): boolean {
  return (
    manifest.peerDependencies?.[name] !== undefined && !valueAt(manifest, 'peerDependenciesMeta', name, 'optional')
  );
}

/** The clashes that a dependent has with this manifest. */
export function clashesOf(situation: Situation, moves: Moves, dependent: Direct, manifest: Manifest): Clash[] {
  return Object.entries(manifest.peerDependencies ?? {}).flatMap(([name, range]) =>
    seenFrom(situation, dependent, name)
      .filter((host) => host.package === name && (moves.get(host)?.to?.name ?? name) === name)
      .filter((host) => !allows(range, versionAfter(moves, host)))
      .map((host) => ({ dependent, host, range })),
  );
}

/** The clashes that some moves bring about. One with a host that stays does not count if the project had it before. */
export function findClashes(situation: Situation, moves: Moves): Clash[] {
  const moved = [...moves.keys()];
  return situation.directs
    .filter((one) => moves.has(one) || moved.some(({ name }) => one.manifest.peerDependencies?.[name]))
    .flatMap((dependent) => clashesOf(situation, moves, dependent, manifestAfter(moves, dependent)))
    .filter(({ dependent, host, range }) => {
      const earlier = dependent.manifest.peerDependencies?.[host.name];
      return (
        moves.has(host) || (moves.has(dependent) && (allows(earlier, host.version) || isBelow(host.version!, range)))
      );
    });
}

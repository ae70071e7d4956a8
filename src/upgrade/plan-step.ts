import semver from 'semver';
import { ExpectedError } from '../errors.js';
import { type PublishedVersion, notPublished } from '../managers/published.js';
import { nameAt } from '../surface/releases/comparisons.js';
import { chooseVersion, obstacleTo, releasesAbove } from './choose-version.js';
import { clashConcern, moveConcerns, strandedConcerns } from './concerns.js';
import { moveTogether } from './move-together.js';
import { majorOf } from './ranges.js';
import { type Spec, meantBy } from './spec.js';
import type { Direct, Move, Situation, UpgradeStep } from './step.js';
import { removeUnneededTypes } from './unneeded-types.js';

/** The moves that a package is asked to make. A dependency that is there already has none. */
export function askedMoves(situation: Situation, spec: Spec): { moves: Move[]; heldBack: string[] } {
  const { range } = spec;
  const directs = meantBy(situation.directs, situation.entries, spec).filter((one) => one.isFromRegistry);
  const choices = directs.map((direct) => {
    const name = nameAt(situation.entries, direct.package, range ?? 'latest');
    const published = situation.published(name);
    if (!published) throw notPublished(name);
    const chosen = chooseVersion(situation, { direct, published, range }, (to) => obstacleAlong(situation, direct, to));
    // What holds a package back may hold it below the version at which it was renamed.
    const isEarly = chosen.to && nameAt(situation.entries, direct.package, chosen.to.version) !== name;
    return { direct, ...chosen, ...(isEarly && { to: situation.published(direct.package)?.at(chosen.to!.version) }) };
  });
  const isPast = ({ direct, to }: (typeof choices)[number]): boolean =>
    to?.name === direct.package && semver.gt(direct.version ?? '0.0.0', to.version);
  if (choices.length > 0 && choices.every(isPast)) {
    const { direct, to } = choices[0]!;
    throw new ExpectedError(
      `The project is on ${direct.package} ${direct.version}, which is above ${to!.version}.`,
      'Migrations only lead upwards: name a higher version.',
    );
  }
  const isBehind = (direct: Direct, to: Move['to']): boolean =>
    to !== undefined && (to.name !== direct.package || semver.lt(direct.version ?? '0.0.0', to.version));
  return {
    moves: choices.flatMap(({ direct, to }) =>
      isBehind(direct, to) ? { direct, to, reason: 'asked for', kind: 'asked' } : [],
    ),
    heldBack: [...new Set(choices.flatMap(({ heldBack }) => heldBack ?? []))],
  };
}

/** What stands against a package that would have to move with this release, as the end of a sentence about the release. */
function obstacleAlong(situation: Situation, direct: Direct, to: PublishedVersion): string | undefined {
  const [, ...others] = moveTogether(situation, [{ direct, to, reason: '', kind: 'asked' }]).moves.values();
  const unfit = others.find((move) => obstacleTo(situation, move.to!))?.to;
  return unfit && `takes ${unfit.name} ${unfit.version} along, which ${obstacleTo(situation, unfit)}`;
}

/** The step that upgrades some packages: what moves with them, and what stands against it. */
export async function planStep(situation: Situation, specs: Spec[]): Promise<UpgradeStep> {
  const asked = specs.map((spec) => ({ spec, ...askedMoves(situation, spec) }));
  const { moves, clashes } = moveTogether(
    situation,
    asked.flatMap((one) => one.moves),
  );
  await removeUnneededTypes(situation, moves);
  // What has to take the very version of a package whose range is named is obeyed with it.
  const obeyed = asked.flatMap((one) => (one.spec.range === undefined ? [] : one.moves.map(({ to }) => to!.version)));
  const isObeyed = ({ kind, to }: Move): boolean => kind !== 'raised' && obeyed.includes(to?.version ?? '');
  const concerns = [
    ...clashes.map((clash) => clashConcern(situation, moves, clash)),
    ...asked.flatMap((one) => one.moves).flatMap((move) => strandedConcerns(situation, moves, move)),
    ...[...moves.values()].flatMap((move) => moveConcerns(situation, move, { isObeyed: isObeyed(move) })),
  ];
  const distinct = [...new Map(concerns.map((concern) => [concern.message, concern])).values()];
  const step = { moves: [...moves.values()], concerns: distinct, heldBack: asked.flatMap((one) => one.heldBack) };
  const clash = specs.length === 1 && clashes.length > 0 && distinct.find(({ code }) => code === 'peers');
  const lower = clash && lowerMajorWithoutClash(situation, step.moves[0]!);
  if (lower) clash.message += ` Nothing clashes with "depmigrate upgrade ${specs[0]!.name}@${lower}".`;
  return step;
}

function lowerMajorWithoutClash(situation: Situation, { direct, to }: Move): string | undefined {
  const majors = releasesAbove(situation.published(to!.name)!, direct.version)
    .filter(({ version }) => semver.lt(version, to!.version))
    .map(({ version }) => majorOf(version))
    .filter((major) => ![direct.version ?? '0.0.0', to!.version].map(majorOf).includes(major));
  return [...new Set(majors)].findLast(
    (range) => moveTogether(situation, askedMoves(situation, { name: direct.name, range }).moves).clashes.length === 0,
  );
}

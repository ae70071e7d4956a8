import semver from 'semver';
import { declarationFor } from '../workspace/dependencies.js';
import { valueAt } from '../workspace/manifest.js';
import { overridesFor } from '../workspace/overrides.js';
import { isTooYoung, obstacleTo } from './choose-version.js';
import { esmProblem } from './esm-only.js';
import { patchesLeftBehind } from './patches.js';
import { type Clash, type Moves, versionAfter } from './peers.js';
import { RUNNING_NODE, supports } from './project-node.js';
import { isBelow, majorOf } from './ranges.js';
import type { Concern, Move, Situation } from './step.js';
import { membersWith } from './ties.js';
import { overridesAgainst } from './write-bumps.js';

/** A clash blocks a step where the package manager would reject the result. */
export function clashConcern(situation: Situation, moves: Moves, { dependent, host, range }: Clash): Concern {
  const { repository, manager } = situation;
  const [hostAt, dependentAt] = [host, dependent].map((direct) => `${direct.name} ${versionAfter(moves, direct)}`);
  const isOverridden = overridesFor(repository, host.name).some(
    ({ parent = dependent.name }) => parent === dependent.name,
  );
  const message = isBelow(versionAfter(moves, host)!, range)
    ? `${dependentAt} needs ${host.name} ${range}, and this step can only give it ${hostAt}. Name a higher ${host.name}, or a lower ${dependent.name}.`
    : `${dependentAt} needs ${host.name} ${range}, and ${whyItStays(moves, dependent, hostAt!)}`;
  return { direct: dependent, code: 'peers', message, isBlocker: manager.rejects.peers && !isOverridden };
}

function whyItStays(moves: Moves, dependent: Clash['dependent'], hostAt: string): string {
  if ((moves.get(dependent)?.kind ?? 'raised') !== 'raised')
    return `the project would have ${hostAt}. Name versions of the two that fit each other.`;
  if (!dependent.isFromRegistry)
    return `does not come from a registry. Change it by hand to one that accepts ${hostAt}.`;
  return `no release of it accepts ${hostAt}. Replace or remove it, or wait for one that does.`;
}

/** What stands against one move. With `isObeyed`, the user has named its range, which only a patch or an override stops. */
export function moveConcerns(situation: Situation, move: Move, { isObeyed }: { isObeyed: boolean }): Concern[] {
  const { repository, manager, node } = situation;
  const { direct, to } = move;
  const concerns: Concern[] = [];
  const add = (code: Concern['code'], isBlocker: boolean, message: string): void =>
    void concerns.push({ direct, code, message, isBlocker });
  for (const { file } of patchesLeftBehind(repository, move))
    add(
      'patch',
      true,
      `${direct.name} is patched by ${file}, and that patch was not made for the new version. Remove it first; if it is still needed, make it anew afterwards.`,
    );
  if (!to) return concerns;
  const subject = `${to.name} ${to.version}`;
  for (const override of overridesAgainst(repository, move)) {
    if (!semver.validRange(override.value, true) && !/^(\$|catalog:|patch:)/.test(override.value))
      add(
        'override',
        true,
        `${override.file} overrides ${direct.name} with "${override.value}", so ${subject} would not be installed. Change or remove that override.`,
      );
  }
  const needed = String(valueAt(to.manifest, 'engines', 'node'));
  const isRejected = manager.rejects.engines && !supports(to.manifest, RUNNING_NODE);
  if (!supports(to.manifest, node))
    add(
      'engines',
      isRejected && !isObeyed,
      `${subject} ${obstacleTo(situation, to)}. Move the project to a Node that it supports.`,
    );
  else if (!supports(to.manifest, RUNNING_NODE))
    add(
      'engines',
      isRejected && !isObeyed,
      `${subject} needs Node ${needed}, and this is ${RUNNING_NODE.label}. Install and test on the project's ${node.label}.`,
    );
  if (isTooYoung(situation, to))
    add(
      'age',
      !isObeyed,
      `${subject} is younger than ${manager.program}'s minimum release age, which the project keeps. Other installs may refuse it until it is old enough.`,
    );
  const esm = esmProblem(situation, move);
  if (esm) add('esm', false, esm);
  for (const [name, range] of manager.installsPeers ? [] : newPeers(situation, move))
    add(
      'peers',
      false,
      `${subject} needs ${name} ${range} as a peer, which ${manager.program} does not install. Add it to the project.`,
    );
  return concerns;
}

/** The members of a group that have kept its major so far, and have no release for the new one. */
export function strandedConcerns(situation: Situation, moves: Moves, move: Move): Concern[] {
  const { direct, to } = move;
  const from = majorOf(direct.version ?? '0');
  return (to && majorOf(to.version) !== from ? membersWith(situation, move) : [])
    .filter((member) => majorOf(versionAfter(moves, member) ?? '0') === from)
    .map((member) => ({
      direct: member,
      code: 'group',
      message: `${member.name} goes with ${to!.name}, and has no release for ${majorOf(to!.version)}. See in the guide whether it has been merged or replaced.`,
      isBlocker: false,
    }));
}

/** The peers that a release needs anew, and that the project does not declare. */
function newPeers({ repository }: Situation, { direct, to }: Move): [string, string][] {
  return Object.entries(to!.manifest.peerDependencies ?? {}).filter(
    ([name]) =>
      !valueAt(to!.manifest, 'peerDependenciesMeta', name, 'optional') &&
      direct.manifest.peerDependencies?.[name] === undefined &&
      !direct.declarations.every(({ workspace }) => declarationFor(repository, workspace, name)),
  );
}

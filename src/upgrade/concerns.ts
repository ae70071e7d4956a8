import semver from 'semver';
import type { PublishedVersion } from '../managers/published.js';
import { declarationFor } from '../workspace/dependencies.js';
import { valueAt } from '../workspace/manifest.js';
import { overridesFor } from '../workspace/overrides.js';
import type { Repository } from '../workspace/repository.js';
import { isTooYoung, obstacleTo } from './choose-version.js';
import { esmProblem } from './esm-only.js';
import { patchesLeftBehind } from './patches.js';
import { type Clash, type Moves, needsPeer, versionAfter } from './peers.js';
import { RUNNING_NODE, supports } from './project-node.js';
import { isBelow, majorOf } from './ranges.js';
import { seenFrom } from './situation.js';
import { type Concern, type Move, type Situation, nameAfter } from './step.js';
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
  const { repository, manager } = situation;
  const { direct, to } = move;
  const concerns = (code: Concern['code'], isBlocker: boolean, messages: string[] | string | undefined): Concern[] =>
    [messages ?? []].flat().map((message) => ({ direct, code, message, isBlocker }));
  const patches = concerns('patch', true, patchProblems(repository, move));
  if (!to) return patches;
  const isRejected = manager.rejects.engines && !supports(to.manifest, RUNNING_NODE);
  return [
    ...patches,
    ...concerns('override', true, overrideProblems(repository, move)),
    ...concerns('engines', isRejected && !isObeyed, nodeProblem(situation, to)),
    ...concerns('age', !isObeyed, ageProblem(situation, to)),
    ...concerns('esm', false, esmProblem(situation, move)),
    ...concerns('peers', false, newPeerProblems(situation, move)),
    ...concerns('peers', false, oldNameProblems(situation, move)),
  ];
}

function patchProblems(repository: Repository, move: Move): string[] {
  return patchesLeftBehind(repository, move).map(
    ({ file }) =>
      `${move.direct.name} is patched by ${file}, and that patch was not made for the new version. Remove it first; if it is still needed, make it anew afterwards.`,
  );
}

/** An override that is a range moves with the package. One that names a fork or a file cannot. */
function overrideProblems(repository: Repository, move: Move): string[] {
  const { direct, to } = move;
  return overridesAgainst(repository, move)
    .filter(({ value }) => !semver.validRange(value, true) && !/^(\$|catalog:|patch:)/.test(value))
    .map(
      ({ file, value }) =>
        `${file} overrides ${direct.name} with "${value}", so ${to!.name} ${to!.version} would not be installed. Change or remove that override.`,
    );
}

function nodeProblem(situation: Situation, to: PublishedVersion): string | undefined {
  const { node } = situation;
  const { name, version, manifest } = to;
  if (!supports(manifest, node))
    return `${name} ${version} ${obstacleTo(situation, to)}. Move the project to a Node that it supports.`;
  if (supports(manifest, RUNNING_NODE)) return undefined;
  const needed = String(valueAt(manifest, 'engines', 'node'));
  return `${name} ${version} needs Node ${needed}, and this is ${RUNNING_NODE.label}. Install and test on the project's ${node.label}.`;
}

function ageProblem(situation: Situation, to: PublishedVersion): string | undefined {
  if (!isTooYoung(situation, to)) return undefined;
  return `${to.name} ${to.version} is younger than ${situation.manager.program}'s minimum release age, which the project keeps. Other installs may refuse it until it is old enough.`;
}

/** The peers that a release needs anew, and that neither the project declares nor the package manager installs. */
function newPeerProblems({ repository, manager }: Situation, { direct, to }: Move): string[] {
  const isDeclared = (name: string): boolean =>
    direct.declarations.every(({ workspace }) => declarationFor(repository, workspace, name));
  return Object.entries(manager.installsPeers ? {} : (to!.manifest.peerDependencies ?? {}))
    .filter(([name]) => needsPeer(to!.manifest, name) && !direct.manifest.peerDependencies?.[name] && !isDeclared(name))
    .map(
      ([name, range]) =>
        `${to!.name} ${to!.version} needs ${name} ${range} as a peer, which ${manager.program} does not install. Add it to the project.`,
    );
}

/** A dependent that has a renamed package as a peer would get none, or a copy that shares nothing with the project's. */
function oldNameProblems(situation: Situation, move: Move): string[] {
  const { direct } = move;
  return (nameAfter(move) === direct.name ? [] : situation.directs)
    .filter((one) => needsPeer(one.manifest, direct.name) && seenFrom(situation, one, direct.name).includes(direct))
    .map(
      ({ name, version }) =>
        `${name} ${version} needs ${direct.name} as a peer, which ${nameAfter(move)} replaces. Upgrade or replace ${name}, or declare ${direct.name} at a version that goes with ${nameAfter(move)} ${move.to!.version}.`,
    );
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

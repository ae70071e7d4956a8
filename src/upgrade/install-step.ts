import semver from 'semver';
import { ExpectedError } from '../errors.js';
import type { Lenience } from '../managers/manager.js';
import { commitChanges } from '../tree/commit.js';
import { diskSource } from '../tree/disk.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { FileChange } from '../tree/tree.js';
import { readRepository } from '../workspace/repository.js';
import { frozenInstallProblem, install } from './install.js';
import { keepLocked } from './keep-locked.js';
import { checkResolved } from './read-back.js';
import { restyle } from './restyle.js';
import type { Setting } from './setting.js';
import type { Move, Situation, UpgradeStep } from './step.js';
import { bumpChanges } from './write-bumps.js';

export interface Installation {
  step: UpgradeStep;
  /** Whether a frozen install passed before the step. */
  wasFrozen: boolean;
}

/**
 * Writes a step's versions, installs them, and reads them back. Where a range would give more than the chosen version,
 * that version is pinned for a first install, and the range follows once the lockfile holds it.
 */
export async function installStep(setting: Setting, situation: Situation, installation: Installation): Promise<void> {
  const { root } = setting;
  const { repository, manager } = situation;
  const { moves } = installation.step;
  const lenience = lenienceFor(installation.step);
  const isPinned = moves.some((move) => wouldOvershoot(situation, move));
  // Both are made before anything is written, since the repository reads the disk.
  const first = bumpChanges(repository, moves, { isExact: isPinned });
  const second = isPinned ? bumpChanges(repository, moves) : [];
  commitChanges(root, first);
  let warnings = await install(setting, manager, lenience);
  const tree = treeWith(root, second);
  if (manager.program === 'yarn') keepLocked(tree, moves);
  if (tree.changes().length > 0) {
    commitChanges(root, tree.changes());
    warnings = await install(setting, manager, lenience);
  }
  await checkFrozen(setting, situation, installation);
  const installed = readRepository(diskSource(root));
  for (const move of moves) checkResolved(installed, move, warnings);
  setting.warnings.push(...warnings);
}

/** Installs what a step's migrations have added or removed. */
export async function installAgain(setting: Setting, situation: Situation, installation: Installation): Promise<void> {
  setting.warnings.push(...(await install(setting, situation.manager, lenienceFor(installation.step))));
  await checkFrozen(setting, situation, installation);
}

function treeWith(root: string, changes: FileChange[]): PendingTree {
  const tree = new PendingTree(diskSource(root));
  for (const { path, after } of changes) tree.write(path, after!.content);
  return tree;
}

async function checkFrozen(setting: Setting, { manager }: Situation, { step, wasFrozen }: Installation): Promise<void> {
  const problem = await frozenInstallProblem(setting, manager);
  if (!problem) return;
  if (wasFrozen && !lenienceFor(step).peers) {
    throw new ExpectedError(
      `${manager.program} installs the new versions, but a frozen install would refuse them:\n${problem}`,
      `Upgrade or replace what holds the old version ("${manager.advice.why}" tells what brings it in), or allow the new one under "overrides".`,
    );
  }
  const since = wasFrozen ? 'now' : 'as it did before the step';
  setting.warnings.push(`A frozen install fails ${since}: ${problem.replaceAll('\n', '; ')}`);
}

/** The user has heard of these concerns, and has asked for the step all the same. */
function lenienceFor({ concerns }: UpgradeStep): Lenience {
  return {
    peers: concerns.some(({ code, isBlocker }) => code === 'peers' && isBlocker),
    engines: concerns.some(({ code }) => code === 'engines'),
    young: concerns.filter(({ code }) => code === 'age').map(({ direct }) => direct.package),
  };
}

/** Whether a range in the project's style would install something above the version that is chosen. */
function wouldOvershoot({ published }: Situation, { direct, to }: Move): boolean {
  if (!to) return false;
  const { versions, tags } = published(to.name)!;
  const highestIn = (range: string): string | null =>
    semver.maxSatisfying(versions, restyle(range, to.version, direct.version));
  return tags['latest'] !== to.version && direct.declarations.some(({ range }) => highestIn(range) !== to.version);
}

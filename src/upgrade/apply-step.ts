import { join, posix } from 'node:path';
import semver from 'semver';
import { ExpectedError } from '../errors.js';
import type { Lenience } from '../managers/manager.js';
import type { Request } from '../run/request.js';
import type { Result } from '../run/run-plan.js';
import { asOneRun, commitChanges } from '../tree/commit.js';
import { diskSource } from '../tree/disk.js';
import { decode } from '../tree/encoding.js';
import { PendingTree } from '../tree/pending-tree.js';
import { readState } from '../tree/replace-file.js';
import { type FileChange, type FileState, combine } from '../tree/tree.js';
import { CATALOG_FILES } from '../workspace/catalogs.js';
import { DEPENDENCY_FIELDS, parseManifest } from '../workspace/manifest.js';
import { readRepository } from '../workspace/repository.js';
import { INSTALL_FILES, frozenInstallProblem, install } from './install.js';
import { keepLocked } from './keep-locked.js';
import { migrateStep, previewSource } from './migrate-step.js';
import { checkResolved } from './read-back.js';
import { restyle } from './restyle.js';
import type { Setting } from './setting.js';
import type { Move, Situation, UpgradeStep } from './step.js';
import { bumpChanges } from './write-bumps.js';

/** What a step has done to the project, or would do. */
export interface Applied {
  /** The run of its migrations. */
  result: Result;
  /** Manifests and lockfile included. */
  changes: FileChange[];
}

export interface Application {
  step: UpgradeStep;
  request: Request;
  /** False where a frozen install failed before the step. */
  testsFrozen: boolean;
  /** Sees the result of the migrations before it is written, and may add to it or throw. */
  review(result: Result): Promise<Result>;
}

/** What a step would change, short of the lockfile. */
export async function previewStep(situation: Situation, { moves }: UpgradeStep, request: Request): Promise<Applied> {
  const bumped = bumpChanges(situation.repository, moves);
  const source = previewSource(situation.repository.source, moves, bumped);
  const result = await migrateStep(situation, { source, moves, request, isUnseen: true });
  return { result, changes: combine(bumped, result.tree.changes()) };
}

/** Bumps, installs and migrates, as one run. If any of it throws, the files are put back, but not `node_modules`. */
export async function applyStep(setting: Setting, situation: Situation, application: Application): Promise<Applied> {
  const { root } = setting;
  const { step, request, review } = application;
  const bumped = bumpChanges(situation.repository, step.moves);
  const watched = [...new Set([...bumped.map(({ path }) => path), 'package.json', ...INSTALL_FILES])];
  const before = watched.map((path) => ({ path, before: readState(join(root, path)) }));
  return asOneRun(root, watched, async () => {
    if (step.moves.length > 0) await installStep(setting, situation, application);
    const source = diskSource(root);
    const isUnseen = source.stat('.pnp.cjs') !== undefined;
    const result = await review(await migrateStep(situation, { source, moves: step.moves, request, isUnseen }));
    setting.signal?.throwIfAborted();
    commitChanges(root, result.tree.changes());
    if (result.tree.changes().some(changesDependencies)) {
      setting.warnings.push(...(await install(setting, situation.manager, lenienceFor(step))));
      await checkFrozen(setting, situation, application);
    }
    const now = ({ path, ...file }: Omit<FileChange, 'after'>): FileChange => ({
      path,
      ...file,
      after: readState(join(root, path)),
    });
    return { result, changes: combine(before.map(now), result.tree.changes().map(now)) };
  });
}

function changesDependencies({ path, before, after }: FileChange): boolean {
  const dependenciesIn = (state: FileState | undefined): string => {
    const manifest = state && parseManifest(decode(state.content).text, path);
    return JSON.stringify(DEPENDENCY_FIELDS.map((field) => manifest?.[field]));
  };
  return posix.basename(path) === 'package.json'
    ? dependenciesIn(before) !== dependenciesIn(after)
    : CATALOG_FILES.includes(path);
}

async function installStep(setting: Setting, situation: Situation, application: Application): Promise<void> {
  const { root } = setting;
  const { step } = application;
  const { repository, manager } = situation;
  const { moves } = step;
  const lenience = lenienceFor(step);
  // Both are made before anything is written, since the repository reads the disk.
  const styled = bumpChanges(repository, moves);
  const exact =
    moves.some((move) => wouldOvershoot(situation, move)) && bumpChanges(repository, moves, { isExact: true });
  const write = (changes: FileChange[], { isLocked }: { isLocked: boolean }): boolean => {
    const tree = new PendingTree(diskSource(root));
    for (const { path, after } of changes) tree.write(path, after!.content);
    if (isLocked && manager.program === 'yarn') keepLocked(tree, moves);
    commitChanges(root, tree.changes());
    return tree.changes().length > 0;
  };
  write(exact || styled, { isLocked: false });
  let warnings = await install(setting, manager, lenience);
  if (write(exact ? styled : [], { isLocked: true })) warnings = await install(setting, manager, lenience);
  const installed = readRepository(diskSource(root));
  await checkFrozen(setting, situation, application);
  for (const move of moves) checkResolved(installed, move, warnings);
  setting.warnings.push(...warnings);
}

async function checkFrozen(
  setting: Setting,
  { manager }: Situation,
  { step, testsFrozen }: Application,
): Promise<void> {
  const lenience = lenienceFor(step);
  const isChecked = testsFrozen && !lenience.peers && !lenience.engines && lenience.young!.length === 0;
  const problem = isChecked && (await frozenInstallProblem(setting, manager));
  if (problem) {
    throw new ExpectedError(
      `${manager.program} installs the new versions, but a frozen install would refuse them:\n${problem}`,
      `Upgrade or replace what holds the old version ("${manager.advice.why}" tells what brings it in), or allow the new one under "overrides".`,
    );
  }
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

import { join, posix } from 'node:path';
import type { Request } from '../plan/request.js';
import type { Result } from '../run/run-plan.js';
import { asOneRun, commitChanges } from '../tree/commit.js';
import { diskSource } from '../tree/disk.js';
import { decode } from '../tree/encoding.js';
import { readState } from '../tree/replace-file.js';
import { type FileChange, type FileState, combine } from '../tree/tree.js';
import { CATALOG_FILES } from '../workspace/catalogs.js';
import { DEPENDENCY_FIELDS, parseManifest } from '../workspace/manifest.js';
import { INSTALL_FILES } from './install.js';
import { type Installation, installAgain, installStep } from './install-step.js';
import { migrateStep, previewSource } from './migrate-step.js';
import type { Setting } from './setting.js';
import type { Situation, UpgradeStep } from './step.js';
import { bumpChanges } from './write-bumps.js';

/** What a step has done to the project, or would do. */
export interface Applied {
  /** The run of its migrations. */
  result: Result;
  /** Manifests and lockfile included. */
  changes: FileChange[];
}

export interface Application extends Installation {
  request: Request;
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
    if (result.tree.changes().some(changesDependencies)) await installAgain(setting, situation, application);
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

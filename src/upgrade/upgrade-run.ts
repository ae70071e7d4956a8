import type { PendingFinding } from '../engine/findings.js';
import { ExpectedError } from '../errors.js';
import { dirtyPaths, makeCommit } from '../git/make-commit.js';
import type { Request } from '../plan/request.js';
import { setLastRun } from '../tree/commit.js';
import { diskSource } from '../tree/disk.js';
import { type Journal, readJournal } from '../tree/journal.js';
import { combine } from '../tree/tree.js';
import { type TypeCheck, newErrors } from '../verify/check-types.js';
import { readRepository } from '../workspace/repository.js';
import { findInstalled, findTarget } from '../workspace/target.js';
import { type Application, type Applied, applyStep } from './apply-step.js';
import { newCrash, runTests, typeCheck } from './checks.js';
import { frozenInstallProblem } from './install.js';
import type { Setting } from './setting.js';
import { membersOf } from './situation.js';
import { type Situation, type UpgradeStep, blockersOf } from './step.js';
import { concernFindings, secondCopyFindings } from './step-findings.js';
import { installAsIs, putBack } from './take-back.js';

/** What has become of a step. */
export interface StepOutcome {
  step: UpgradeStep;
  status: 'upgraded' | 'failed' | 'blocked';
  /** Set if its changes are in the project. A lone step that fails a test is kept. */
  applied?: Applied;
  /** Those of its migrations and its concerns. */
  findings: PendingFinding[];
  typeErrors: PendingFinding[];
  failure?: ExpectedError;
}

export interface UpgradeOptions {
  request: Request;
  tests: string[];
  checksTypes: boolean;
  /** Whether a step that fails a test or its commit stays in the project. */
  keepsFailed: boolean;
  review: Application['review'];
  /** Gives the message of a step's commit. Absent where nothing is to be committed. */
  commitMessage?(outcome: StepOutcome): string;
  /** A folder outside the project that lasts as long as the run. */
  scratch: string;
}

/** Takes steps in a real project, and checks it before the first and after each. `undo` takes them back as one. */
export class UpgradeRun {
  /** The type checks before the first step and after the last one that was kept. */
  types: { first: TypeCheck; last: TypeCheck } | undefined;
  /** Set once `node_modules` could not be put back, after which no further step can be judged. */
  isAstray = false;
  #start: Promise<void> | undefined;
  /** Whether a frozen install is known to pass. A step keeps that true, unless it is forced. */
  #isFrozen = false;
  /** The last run: an earlier command's, until a step is kept. */
  #lastRun: { journal: Journal | undefined; isOwn: boolean };

  constructor(
    private readonly setting: Setting,
    private readonly options: UpgradeOptions,
  ) {
    this.#lastRun = { journal: readJournal(setting.root, 'last-run.json'), isOwn: false };
  }

  /** It throws only where nothing can be tried, and after taking back a step that the user has interrupted. */
  async take(situation: Situation, step: UpgradeStep): Promise<StepOutcome> {
    const { setting, options } = this;
    await (this.#start ??= this.#checkStart(situation, step));
    this.#isFrozen ||= step.moves.length > 0 && !(await frozenInstallProblem(setting, situation.manager));
    const dirty = options.commitMessage && dirtyPaths(setting.root);
    const outcome: StepOutcome = { step, status: 'upgraded', findings: [], typeErrors: [] };
    const earlier = this.#lastRun;
    try {
      outcome.applied = await applyStep(setting, situation, { ...options, step, wasFrozen: this.#isFrozen });
      if (blockersOf(step).length > 0) this.#isFrozen = false;
      this.#addToLastRun(outcome.applied);
      const paths = dirty && this.#pathsToCommit(outcome.applied, dirty);
      const types = await this.#judge(situation, outcome);
      if (!outcome.failure && paths?.length) outcome.failure = await this.#commit(outcome, paths);
      if (outcome.failure && !options.keepsFailed) throw outcome.failure;
      if (this.types && types) this.types.last = types;
      return { ...outcome, status: outcome.failure ? 'failed' : 'upgraded' };
    } catch (error) {
      if (outcome.applied) putBack(setting, outcome.applied.changes);
      setLastRun(setting.root, (this.#lastRun = earlier).journal);
      if (step.moves.length > 0) await this.#reinstall(situation);
      setting.signal?.throwIfAborted();
      if (!(error instanceof ExpectedError)) throw error;
      return { ...outcome, status: 'failed', applied: undefined, failure: error };
    }
  }

  async #checkStart(situation: Situation, step: UpgradeStep): Promise<void> {
    const { setting } = this;
    const { tests, scratch } = this.options;
    const { repository, manager } = situation;
    const checksTypes =
      this.options.checksTypes &&
      step.moves.length > 0 &&
      repository.source.list().some((path) => /(^|\/)tsconfig\.json$/.test(path));
    if ((checksTypes || tests.length > 0) && !isInstalled(situation)) await installAsIs(setting, manager);
    const failure = await runTests(setting, tests);
    if (failure) throw failure;
    const first = checksTypes && (await typeCheck(setting, membersOf(repository, manager), scratch));
    if (first) this.types = { first, last: first };
  }

  /** Fills in a step's findings and the check that it fails, and gives its type check. */
  async #judge(situation: Situation, outcome: StepOutcome): Promise<TypeCheck | undefined> {
    const { setting, options } = this;
    const { step, applied } = outcome;
    const installed = readRepository(diskSource(setting.root));
    const types = this.types && (await typeCheck(setting, membersOf(installed, situation.manager), options.scratch));
    outcome.typeErrors = types ? newErrors(this.types!.last, types) : [];
    outcome.findings = [
      ...concernFindings(installed, step.concerns),
      ...secondCopyFindings(situation, installed, { moves: step.moves, errors: outcome.typeErrors }),
      ...applied!.result.findings,
    ];
    outcome.failure = (await runTests(setting, options.tests, step)) ?? (types && newCrash(this.types!.last, types));
    return types;
  }

  /** What the step and its install have changed. What the tests leave behind is no part of it. */
  #pathsToCommit({ changes }: Applied, dirtyBefore: string[]): string[] {
    const isOwn = (path: string): boolean => changes.some((change) => `/${path}`.endsWith(`/${change.path}`));
    return dirtyPaths(this.setting.root).filter((path) => isOwn(path) || !dirtyBefore.includes(path));
  }

  async #commit(outcome: StepOutcome, paths: string[]): Promise<ExpectedError | undefined> {
    const { root, env, signal } = this.setting;
    const { commitMessage, scratch } = this.options;
    try {
      await makeCommit(root, { paths, message: commitMessage!(outcome), scratch, env });
      return undefined;
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof ExpectedError) return error;
      throw error;
    }
  }

  #addToLastRun({ changes }: Applied): void {
    const { root } = this.setting;
    if (changes.length === 0) return;
    const [earlier, own] = [
      this.#lastRun.isOwn ? this.#lastRun.journal : undefined,
      readJournal(root, 'last-run.json')!,
    ];
    const journal = {
      files: combine(earlier?.files ?? [], own.files),
      folders: [...(earlier?.folders ?? []), ...own.folders],
    };
    this.#lastRun = { journal, isOwn: true };
    if (earlier) setLastRun(root, journal);
  }

  /** This is not interrupted by the signal that may have led to it. */
  async #reinstall({ manager }: Situation): Promise<void> {
    await installAsIs({ ...this.setting, signal: undefined }, manager).catch(() => {
      this.isAstray = true;
      this.setting.warnings.push(
        'The old versions could not be installed again: run your install to put node_modules back.',
      );
    });
  }
}

/** Whether `node_modules` has what the manifests ask for, so that a check before the bump means something. */
function isInstalled({ repository, directs }: Situation): boolean {
  if (repository.source.stat('.pnp.cjs')) return true;
  return directs
    .flatMap(({ declarations }) => declarations)
    .filter(({ field }) => field === 'dependencies' || field === 'devDependencies')
    .every((one) => findInstalled(repository, one) && findTarget(repository, one).mismatches.length === 0);
}

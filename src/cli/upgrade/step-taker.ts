import { ExpectedError } from '../../errors.js';
import { dirtyPaths } from '../../git/make-commit.js';
import type { Request } from '../../plan/request.js';
import type { Result } from '../../run/run-plan.js';
import { diskSource } from '../../tree/disk.js';
import type { FileSource } from '../../tree/file-source.js';
import { previewStep } from '../../upgrade/apply-step.js';
import { previewSource } from '../../upgrade/migrate-step.js';
import { type Situation, type UpgradeStep, blockersOf, titleOf } from '../../upgrade/step.js';
import { concernFindings } from '../../upgrade/step-findings.js';
import { type StepOutcome, UpgradeRun } from '../../upgrade/upgrade-run.js';
import { listSome } from '../../wording.js';
import { askerFor } from '../ask.js';
import { SIGNALS, isRealRun, warn } from '../deliver.js';
import { environmentOf } from '../open-releases.js';
import { type Io, during, progressLine } from '../terminal.js';
import { commitMessage } from './commit-message.js';
import type { Conclusion } from './conclude-upgrade.js';
import type { UpgradeFlags } from './upgrade-flags.js';

/** Takes back a step whose migration brings in type errors, under `--verify`. */
export class Unsound extends ExpectedError {
  constructor(readonly result: Result) {
    super('The migration would bring in type errors.', 'Run without --verify, and mend them by hand.');
  }
}

interface Command {
  situation: Situation;
  request: Request;
  flags: UpgradeFlags;
  io: Io;
  isSeries: boolean;
}

/** Takes the steps of one command as its flags ask: for real or as a preview, and up to an interruption. */
export class StepTaker {
  readonly outcomes: StepOutcome[] = [];
  /** The project after the steps so far. */
  source: FileSource;
  /** Set once an error has ended the series. */
  isStopped = false;
  readonly #abort = new AbortController();
  readonly #warnings: string[] = [];
  readonly #run: UpgradeRun | undefined;
  #cutShort: UpgradeStep | undefined;

  /** While `work` runs, Ctrl-C does not end the process: the step under way is taken back first. */
  static during<Value>(command: Command, work: (taker: StepTaker) => Promise<Value>): Promise<Value> {
    return command.situation.npm.inScratch(async (scratch) => {
      const taker = new StepTaker(command, scratch);
      const interrupt = (): void => taker.#abort.abort();
      for (const signal of SIGNALS) process.on(signal, interrupt);
      try {
        return await work(taker);
      } finally {
        for (const signal of SIGNALS) process.off(signal, interrupt);
      }
    });
  }

  private constructor(
    private readonly command: Command,
    scratch: string,
  ) {
    const { situation, flags, io, isSeries } = command;
    const { root } = (this.source = situation.repository.source);
    command.request = { ...command.request, onProgress: progressLine(io).show, ask: askerFor(io) };
    if (!isRealRun(flags)) return;
    const setting = { root, env: environmentOf(io), signal: this.#abort.signal, warnings: this.#warnings };
    this.#run = new UpgradeRun(
      { ...setting, during: (what, work) => during(io, what, work) },
      {
        request: command.request,
        tests: flags.test ?? [],
        checksTypes: flags.verify !== false,
        keepsFailed: !isSeries,
        review: (result) => (flags.verify ? verified(result, io) : Promise.resolve(result)),
        commitMessage: flags.commit ? (outcome) => commitMessage(root, outcome) : undefined,
        scratch,
      },
    );
  }

  get canGoOn(): boolean {
    return !this.isStopped && !this.#abort.signal.aborted && !this.#run?.isAstray;
  }

  /** Where the user has stopped it, if they have. */
  get interruption(): string | undefined {
    if (!this.#abort.signal.aborted) return undefined;
    const last = this.outcomes.findLast(({ applied }) => applied);
    const where = this.#cutShort
      ? `in the step of ${titleOf(this.#cutShort)}, which is taken back`
      : 'between two steps';
    return `Interrupted ${where}. ${last ? `The last step that stays is ${titleOf(last.step)}.` : 'Nothing has changed.'} Run the command again to go on.`;
  }

  /** Undefined if the step was interrupted. */
  async take(situation: Situation, step: UpgradeStep): Promise<StepOutcome | undefined> {
    try {
      this.outcomes.push(await this.#outcomeOf(situation, step));
      return this.outcomes.at(-1);
    } catch (error) {
      if (!this.#abort.signal.aborted) throw error;
      this.#cutShort = step;
      return undefined;
    } finally {
      this.#warnings.push(...situation.repository.warnings);
    }
  }

  conclusion(): Pick<Conclusion, 'root' | 'outcomes' | 'types' | 'warnings'> {
    const warnings = [...this.command.situation.repository.warnings, ...this.#warnings, ...this.#leftByTests()];
    return { root: this.source.root, outcomes: this.outcomes, types: this.#run?.types, warnings };
  }

  /** A test that edits files, as `eslint --fix` does, may pass on what no commit holds. */
  #leftByTests(): string[] {
    const isAllCommitted =
      this.command.flags.commit && !this.outcomes.some(({ applied, failure }) => applied && failure);
    const paths = isAllCommitted ? dirtyPaths(this.source.root, 'no') : [];
    return paths.length > 0
      ? [
          `A test or a script has changed ${listSome(paths, 5)}. No commit holds that, so the tests may fail on a clean checkout.`,
        ]
      : [];
  }

  async #outcomeOf(situation: Situation, step: UpgradeStep): Promise<StepOutcome> {
    const { flags, request, io } = this.command;
    if (blockersOf(step).length > 0 && !flags.force) return { step, status: 'blocked', findings: [], typeErrors: [] };
    if (this.#run) {
      for (const { message } of step.concerns) await warn(message, io);
      const outcome = await this.#run.take(situation, step);
      this.source = diskSource(this.source.root);
      return outcome;
    }
    const applied = await previewStep(situation, step, request);
    this.source = previewSource(this.source, step.moves, applied.changes);
    const findings = [...concernFindings(situation.repository, step.concerns), ...applied.result.findings];
    return { step, status: 'upgraded', applied, findings, typeErrors: [] };
  }
}

async function verified(result: Result, io: Io): Promise<Result> {
  const checked = await (await import('../verify-run.js')).verifyRun(result, io);
  if (checked.isSound) return checked.result;
  throw new Unsound(checked.result);
}

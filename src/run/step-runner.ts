import { groupBy } from '../collections.js';
import { jobFor, ownerAmong } from '../engine/batches.js';
import { Engine } from '../engine/engine.js';
import { type PendingFinding, unparsedIn } from '../engine/findings.js';
import { SourceFiles } from '../engine/source-files.js';
import { hasHistory } from '../git/checkout.js';
import { appliedLines } from '../ledger/ledger.js';
import { leftOutBy } from '../ledger/left-out.js';
import { optionsFor } from '../plan/job-options.js';
import type { Step } from '../plan/plan.js';
import type { Prepared } from './prepare.js';
import type { Done } from './record.js';

/** Gives steps to the engine, and tells what each has done. */
export class StepRunner {
  readonly findings: PendingFinding[] = [];
  readonly #engine: Engine;

  /** `carriedBy` gives the files that the replay has changed for a step. */
  constructor(
    private readonly prepared: Prepared,
    steps: Step[],
    private readonly carriedBy: (step: Step) => string[],
  ) {
    this.#engine = new Engine(
      prepared.files,
      steps.map(({ entry }) => entry),
    );
  }

  /** Runs a batch of steps as one job. */
  async run(steps: Step[], engine: Engine = this.#engine): Promise<Done[]> {
    const { request, repository, files } = this.prepared;
    const options = await optionsFor(steps[0]!, request.options, request.ask);
    request.onProgress?.(steps[0]!.entry.id);
    const job = jobFor(steps, options);
    const result = await engine.run(job);
    this.findings.push(...result.findings, ...(await engine.undeclaredUses(job)));
    const changedFor = groupBy(result.changed, ownerAmong(steps, files));
    const unparsed = unparsedIn(result.findings);
    const isUpToLedger = unparsed.length > 0 && (steps[0]!.action === 'replay' || !hasHistory(repository));
    return steps.map((step) => ({
      step,
      options,
      unparsed: isUpToLedger ? unparsed : [],
      files: [...new Set([...this.carriedBy(step), ...(changedFor.get(step) ?? [])])].sort(),
    }));
  }

  /** With no history to replay, the ledger still tells which files the runs so far have left out. */
  async runOnRest(step: Step): Promise<Done[]> {
    const { ledger, repository, files, tree, entries } = this.prepared;
    const wasLeft = leftOutBy(appliedLines(ledger, step.site, step.entry.id), repository.config);
    const isLeft = (path: string): boolean => files.canEdit(path) && wasLeft(path);
    const left = files.paths().filter(isLeft);
    if (left.length === 0) return [];
    const rest = await this.run([step], new Engine(new SourceFiles(tree, repository, isLeft, entries)));
    // A file that needed no edit is recorded too, or what is written in it later would pass for old code.
    return rest.filter(({ unparsed }) => left.some((path) => !unparsed?.includes(path)));
  }
}

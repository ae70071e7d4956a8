import { groupBy } from '../collections.js';
import { renameDependency } from '../edit/dependency-edits.js';
import { formatChanged } from '../edit/format.js';
import { batchesOf } from '../engine/batches.js';
import type { PendingFinding } from '../engine/findings.js';
import { appendToLedger } from '../ledger/ledger.js';
import { optionsFor } from '../plan/job-options.js';
import type { Step } from '../plan/plan.js';
import { replay } from '../replay/replay.js';
import { checkRunnable } from './check-runnable.js';
import { refuseConflicts } from './conflict-markers.js';
import type { Prepared } from './prepare.js';
import { type Done, addTraces, ledgerLines } from './record.js';
import { StepRunner } from './step-runner.js';

/** What a run did to the tree. Nothing is on the disk yet. */
export interface Result extends Prepared {
  /** The steps that ran, or were recorded as skipped, with the files that each changed. */
  done: Done[];
  findings: PendingFinding[];
  /** Set where part of the code could not be checked, as in a shallow clone. A warning says why. */
  isIncomplete?: boolean;
}

/** Runs a plan on its tree: the replay, then the entries in order, then the ledger. A dry run and a real run share all of it. */
export async function runPlan(prepared: Prepared): Promise<Result> {
  const { request, tree, plan } = prepared;
  const active = plan.filter(({ means }) => means !== undefined);
  const direct = active.filter(({ means }) => means === 'run');
  checkRunnable(prepared, active);

  const replayed = await replay({ ...prepared, steps: active.filter(({ inBases }) => inBases) });
  const carried = groupBy(replayed.changed, ({ step }) => step);
  const carriedBy = (step: Step): string[] => carried.get(step)?.map(({ path }) => path) ?? [];
  const done: Done[] = [];
  for (const step of plan.filter(({ action, means }) => action === 'record-skip' || means === 'carry')) {
    const options = step.action === 'apply' ? await optionsFor(step, request.options) : {};
    done.push({ step, options, files: carriedBy(step) });
  }

  const positions = new Map(plan.map((step, index) => [step, index]));
  const inPlanOrder = (a: Step, b: Step): number => positions.get(a)! - positions.get(b)!;
  const runner = new StepRunner(prepared, direct, carriedBy);
  const unfinished = replayed.baseless.filter(({ action }) => action === 'replay').map((step) => [step]);
  const continued: Done[] = [];
  for (const steps of [...unfinished, ...batchesOf(direct)].sort((a, b) => inPlanOrder(a[0]!, b[0]!))) {
    if (steps[0]!.means === 'run') done.push(...(await runner.run(steps)));
    else continued.push(...(await runner.runOnRest(steps[0]!)));
  }

  for (const { declaredAs, workspace, name, target } of new Set(active.map(({ site }) => site))) {
    if (declaredAs) renameDependency(tree, workspace, declaredAs, { name, range: `^${target.version}` });
  }
  refuseConflicts(
    tree,
    done.flatMap((item) => item.files),
  );
  if (request.format) await formatChanged(tree, { isRequired: true });
  addTraces(
    prepared,
    done.filter(({ step }) => replayed.uncommitted.includes(step)),
  );
  done.sort((a, b) => inPlanOrder(a.step, b.step));
  const isNew = ({ step }: Done): boolean => step.action === 'apply' || step.action === 'record-skip';
  appendToLedger(tree, ledgerLines(prepared, [...continued, ...done.filter(isNew)]));
  const findings = [...replayed.findings, ...runner.findings];
  return { ...prepared, done: [...continued, ...done], findings, isIncomplete: replayed.isIncomplete };
}

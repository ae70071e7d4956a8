import { groupBy } from '../collections.js';
import { renameDependency } from '../edit/dependency-edits.js';
import { formatChanged } from '../edit/format.js';
import { batchesOf, jobFor, ownerAmong } from '../engine/batches.js';
import { scopeOf } from '../engine/candidates.js';
import { Engine } from '../engine/engine.js';
import { type PendingFinding, unparsedIn } from '../engine/findings.js';
import { SourceFiles } from '../engine/source-files.js';
import { hasHistory } from '../git/checkout.js';
import { appendToLedger, appliedLines } from '../ledger/ledger.js';
import { leftOutBy } from '../ledger/left-out.js';
import { checkOptionsAreTaken, optionsFor } from '../plan/job-options.js';
import type { Step } from '../plan/plan.js';
import { requireEntryFile } from '../registry/entry-files.js';
import { replay } from '../replay/replay.js';
import { mentionsModule } from '../usages/text-filter.js';
import { matcher } from '../workspace/globs.js';
import { fileFilter } from '../workspace/sources.js';
import { hasConflictMarkers, refuseConflicts } from './conflict-markers.js';
import type { Prepared } from './prepare.js';
import { type Done, addTraces, ledgerLines } from './record.js';

/** What a run did to the tree. Nothing is on the disk yet. */
export interface Result extends Prepared {
  /** The steps that ran, or were recorded as skipped, with the files that each changed. */
  done: Done[];
  findings: PendingFinding[];
  /** Set where part of the code could not be checked, as in a shallow clone. A warning says why. */
  isIncomplete?: boolean;
}

/** Runs a plan on its tree, ledger included. A dry run and a real run share all of this. */
export async function runPlan(prepared: Prepared): Promise<Result> {
  const { request, repository, tree, plan, ledger } = prepared;
  const files = new SourceFiles(tree, repository, fileFilter(repository.config, request), prepared.entries);
  const isFiltered = request.include.length + request.exclude.length > 0;
  repository.warnings.push(...unmatchedIncludes(request.include, files));
  const active = plan.filter(
    (step) => /^(apply|repeat|replay)$/.test(step.action) && isReached(step, files, isFiltered),
  );
  // With `--base`, what has been written since that commit is not for a once-only migration to touch, even the first time.
  const isCarried = ({ action, entry }: Step): boolean =>
    action === 'replay' || (request.base !== undefined && !entry.repeatable);
  const running = active.filter((step) => !isCarried(step));
  if (!request.upgrade || request.packages.length > 0) {
    checkOptionsAreTaken(
      active.filter(({ action }) => action !== 'replay'),
      request.options,
    );
  }
  for (const { entry } of running) if (entry.implementation !== undefined) requireEntryFile(entry);
  const names = [...new Set(active.map(({ site }) => site.name))];
  const isConflictedUser = (path: string): boolean => {
    const text = (files.canEdit(path) && files.text(path)) || '';
    return hasConflictMarkers(text) && names.some((name) => mentionsModule(text, name));
  };
  if (names.length > 0) refuseConflicts(tree, files.paths().filter(isConflictedUser));

  const isGuided = active.some((step) => step.action === 'apply' && isCarried(step));
  const replayed = await replay({
    ...prepared,
    files,
    steps: active.filter(({ action }) => action !== 'apply' || isGuided),
  });
  const { findings } = replayed;
  const carried = groupBy(replayed.changed, ({ step }) => step);
  const carriedBy = (step: Step): string[] => carried.get(step)?.map(({ path }) => path) ?? [];
  const positions = new Map(plan.map((step, index) => [step, index]));
  const inPlanOrder = (a: Step, b: Step): number => positions.get(a)! - positions.get(b)!;
  const done: Done[] = plan
    .filter(({ action }) => action === 'record-skip')
    .map((step) => ({ step, options: {}, files: [] }));
  for (const step of active.filter(isCarried)) {
    done.push({
      step,
      options: step.action === 'apply' ? await optionsFor(step, request.options) : {},
      files: carriedBy(step),
    });
  }

  async function run(engine: Engine, steps: Step[]): Promise<Done[]> {
    const options = await optionsFor(steps[0]!, request.options, request.ask);
    request.onProgress?.(steps[0]!.entry.id);
    const job = jobFor(steps, options);
    const result = await engine.run(job);
    findings.push(...result.findings, ...(await engine.undeclaredUses(job)));
    const changedFor = groupBy(result.changed, ownerAmong(steps, files));
    const unparsed = unparsedIn(result.findings);
    const isUpToLedger = unparsed.length > 0 && (steps[0]!.action === 'replay' || !hasHistory(repository));
    return steps.map((step) => ({
      step,
      options,
      unparsed: isUpToLedger ? unparsed : [],
      files: [...new Set([...carriedBy(step), ...(changedFor.get(step) ?? [])])].sort(),
    }));
  }

  /** With no history to replay, the ledger still tells which files the runs so far have left out. */
  async function runOnRest(step: Step): Promise<Done[]> {
    const wasLeft = leftOutBy(appliedLines(ledger, step.site, step.entry.id), repository.config);
    const isLeft = (path: string): boolean => files.canEdit(path) && wasLeft(path);
    const left = files.paths().filter(isLeft);
    if (left.length === 0) return [];
    const rest = await run(new Engine(new SourceFiles(tree, repository, isLeft, prepared.entries)), [step]);
    // A file that needed no edit is recorded too, or what is written in it later would pass for old code.
    return rest.filter(({ unparsed }) => left.some((path) => !unparsed?.includes(path)));
  }

  const isNew = ({ step }: Done): boolean => step.action === 'apply' || step.action === 'record-skip';
  const continued: Done[] = [];
  const engine = new Engine(
    files,
    running.map(({ entry }) => entry),
  );
  const batches = [
    ...replayed.baseless.map((step) => [step]).filter(([step]) => step!.action === 'replay'),
    ...batchesOf(running),
  ];
  for (const steps of batches.sort((a, b) => inPlanOrder(a[0]!, b[0]!))) {
    if (steps[0]!.action === 'replay') continued.push(...(await runOnRest(steps[0]!)));
    else done.push(...(await run(engine, steps)));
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
  appendToLedger(tree, ledgerLines(prepared, [...continued, ...done.filter(isNew)]));
  return { ...prepared, done: [...continued, ...done], findings, isIncomplete: replayed.isIncomplete };
}

function unmatchedIncludes(globs: string[], files: SourceFiles): string[] {
  return globs
    .filter((glob) => !glob.startsWith('!') && !files.paths().some(matcher([glob])))
    .map((glob) => `--include ${glob} matches no source file. Paths and globs start at the project's root.`);
}

/** A workspace that `--include` or `--exclude` keeps wholly out of a run is not migrated, so it is not recorded. */
function isReached(step: Step, files: SourceFiles, isFiltered: boolean): boolean {
  return (
    !isFiltered ||
    files
      .paths()
      .filter(scopeOf(files, jobFor([step], {})))
      .some(files.canEdit)
  );
}

import { groupBy } from '../collections.js';
import { renameDependency } from '../edit/dependency-edits.js';
import { appendToLedger } from '../ledger/ledger.js';
import type { Step } from '../plan/plan.js';
import { requireEntryFile } from '../registry/entry-files.js';
import { fileFilter } from '../workspace/sources.js';
import { scopeOf } from './candidates.js';
import { Engine } from './engine.js';
import type { PendingFinding } from './findings.js';
import { formatChanged } from './format.js';
import type { Job } from './job.js';
import { checkOptionsAreTaken, optionsFor } from './job-options.js';
import type { Prepared } from './prepare.js';
import { type Done, ledgerLines } from './record.js';
import { SourceFiles } from './source-files.js';

/** What a run did to the tree. Nothing is on the disk yet. */
export interface Result extends Prepared {
  /** The steps that ran, or were recorded as skipped, with the files that each changed. */
  done: Done[];
  findings: PendingFinding[];
}

/** Runs a plan on its tree, ledger included. A dry run and a real run share all of this. */
export async function runPlan(prepared: Prepared): Promise<Result> {
  const { request, repository, tree, plan } = prepared;
  const files = new SourceFiles(tree, repository, fileFilter(repository.config, request), prepared.entries);
  const engine = new Engine(files);
  const running = plan.filter(
    (step) =>
      /^(apply|repeat)$/.test(step.action) &&
      isReached(step, files, request.include.length + request.exclude.length > 0),
  );
  checkOptionsAreTaken(running, request.options);
  for (const { entry } of running) if (entry.implementation !== undefined) requireEntryFile(entry);
  const done: Done[] = plan
    .filter(({ action }) => action === 'record-skip')
    .map((step) => ({ step, options: {}, files: [] }));
  const findings: PendingFinding[] = [];
  const batches = groupBy(running, ({ entry, site, recorded }) =>
    JSON.stringify([entry.id, site.name, site.target.version, recorded?.options ?? {}]),
  );
  for (const steps of batches.values()) {
    const options = await optionsFor(steps[0]!, request.options);
    request.onProgress?.(steps[0]!.entry.id);
    const result = await engine.run(jobFor(steps, options));
    findings.push(...result.findings);
    const owners = steps.map((step) => scopeOf(files, jobFor([step], options)));
    const ownerOf = (path: string): number =>
      Math.max(
        0,
        owners.findIndex((owns) => owns(path)),
      );
    done.push(
      ...steps.map((step, index) => ({
        step,
        options,
        files: result.changed.filter((path) => ownerOf(path) === index),
      })),
    );
  }
  for (const { declaredAs, workspace, name, target } of new Set(running.map(({ site }) => site))) {
    if (declaredAs) renameDependency(tree, workspace, declaredAs, { name, range: `^${target.version}` });
  }
  if (request.format) await formatChanged(tree, { isRequired: true });
  const isNew = ({ step }: Done): boolean => step.action === 'apply' || step.action === 'record-skip';
  appendToLedger(tree, ledgerLines(prepared, done.filter(isNew)));
  return { ...prepared, done, findings };
}

export function jobFor(steps: Step[], options: Record<string, unknown>): Job {
  const [{ entry, site }] = steps as [Step];
  return {
    entry,
    name: site.name,
    workspaces: steps.map((step) => step.site.workspace),
    target: site.target.version,
    options,
  };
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

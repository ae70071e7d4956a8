import { type PendingFinding, placeFindings } from '../../engine/findings.js';
import { diskSource } from '../../tree/disk.js';
import { PendingTree } from '../../tree/pending-tree.js';
import { combine } from '../../tree/tree.js';
import { type Concern, blockersOf, titleOf } from '../../upgrade/step.js';
import { concernFindings } from '../../upgrade/step-findings.js';
import type { StepOutcome, UpgradeRun } from '../../upgrade/upgrade-run.js';
import { newErrors } from '../../verify/check-types.js';
import { reportRun } from '../conclude-run.js';
import { deliver, diffFor, isRealRun, writeChanges } from '../deliver.js';
import { type Report, type StepReport, reportFiles } from '../report.js';
import { type Io, progressLine } from '../terminal.js';
import { crossedEntries, reportUpgradeStep, showsOnlyFindings } from './report-steps.js';
import { summarizeUpgrade } from './summarize-upgrade.js';
import type { UpgradeFlags } from './upgrade-flags.js';

/** All that an upgrade has done, or would do. */
export interface Conclusion {
  root: string;
  outcomes: StepOutcome[];
  types: UpgradeRun['types'];
  warnings: string[];
  /** Whether the steps were taken in turn, as for `--all`. */
  isSeries: boolean;
  /** Lines that open the summary. */
  preface: string[];
  /** Set where an error follows in the place of the summary. */
  isSilent?: boolean;
}

/** A step with the migrations that ran in it, or that had something to rewrite again. */
export function reportOutcome({ step, status, applied, failure }: StepOutcome): StepReport {
  const ran = applied?.result.done.filter((one) => one.step.action === 'apply' || one.files.length > 0) ?? [];
  return {
    ...reportUpgradeStep(step, crossedEntries(applied?.result.entries ?? [], step)),
    migrations: [...new Set(ran.map((one) => one.step.entry.id))],
    status,
    failure: failure?.message,
  };
}

/** Prints the report and the summary, and writes the patch if one is asked for. */
export async function concludeUpgrade(conclusion: Conclusion, flags: UpgradeFlags, io: Io): Promise<Report> {
  const { root, outcomes, types } = conclusion;
  const kept = outcomes.filter(({ applied }) => applied);
  const changes = combine(...kept.map(({ applied }) => applied!.changes));
  if (!isRealRun(flags) && !conclusion.isSilent) await writeChanges(root, changes, flags, io);
  const runs = kept.map(({ applied }) => reportRun(applied!.result, [], isRealRun(flags)));
  // A later step may have mended what an earlier one broke.
  const typeErrors: PendingFinding[] = types ? newErrors(types.first, types.last) : [];
  const source = diskSource(root);
  const disk = new PendingTree(source);
  const failures = showsOnlyFindings(flags) ? concernFindings({ source }, outcomes.flatMap(whyNotUpgraded)) : [];
  const report: Report = {
    migrations: runs.flatMap(({ migrations }) => migrations),
    files: reportFiles(changes),
    findings: placeFindings([...failures, ...typeErrors, ...kept.flatMap(({ findings }) => findings)], (path) =>
      disk.text(path),
    ),
    warnings: [...conclusion.warnings, ...runs.flatMap(({ warnings }) => warnings)],
    steps: outcomes.filter(({ step }) => step.moves.length > 0).map(reportOutcome),
  };
  progressLine(io).clear();
  const summary = conclusion.isSilent
    ? []
    : summarizeUpgrade(conclusion, { report, typeErrors: typeErrors.length }, flags);
  await deliver({ report, diff: diffFor(changes, flags), summary }, flags, io);
  return report;
}

function whyNotUpgraded({ step, status, failure }: StepOutcome): Concern[] {
  if (status === 'blocked') return blockersOf(step);
  const direct = step.moves[0]?.direct;
  if (!failure || !direct) return [];
  return [
    { direct, code: 'failed', message: `The step of ${titleOf(step)} failed: ${failure.message}`, isBlocker: true },
  ];
}

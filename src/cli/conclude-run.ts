import { placeFindings } from '../engine/findings.js';
import { LEDGER_PATH } from '../ledger/ledger.js';
import type { Result } from '../run/run-plan.js';
import type { FileChange } from '../tree/tree.js';
import { deliver, diffFor, isRealRun, writeChanges } from './deliver.js';
import type { Flags } from './flags.js';
import { aheadNotes, coverageNotes, heldBackNotes } from './notes.js';
import { type MigrationReport, type Report, reportFiles, reportStep } from './report.js';
import { countEdited, findingsLeft, howToApply, workDone } from './summary.js';
import type { Io } from './terminal.js';

/** The report of a run. Findings point into the files as they are on disk when the command ends. */
export function reportRun(result: Result, changes: FileChange[], isWritten: boolean): Report {
  const { plan, done, tree, repository } = result;
  const migrations = plan.map((step): MigrationReport => {
    const ran = done.find((item) => item.step === step);
    if (!ran || step.action === 'record-skip' || (step.action !== 'apply' && ran.files.length === 0))
      return reportStep(step);
    const reason =
      step.action === 'apply' ? step.reason : `${step.reason}, and code for the old version has come in since`;
    return { ...reportStep(step), status: isWritten ? 'applied' : 'due', reason, files: ran.files };
  });
  const findings = placeFindings(result.findings, (path) => (isWritten ? tree.text(path) : tree.originalText(path)));
  return { migrations, files: reportFiles(changes), findings, warnings: repository.warnings };
}

/** Writes or shows a run's result, and says what to do next. */
export async function concludeRun(result: Result, flags: Flags, io: Io): Promise<void> {
  const changes = result.tree.changes();
  await writeChanges(result.tree.root, changes, flags, io);
  const report = reportRun(result, changes, isRealRun(flags));
  const summary = [...summarize(result, report, flags), ...heldBackNotes(result), ...coverageNotes(result)];
  await deliver({ report, diff: diffFor(changes, flags), summary }, flags, io);
}

function summarize(result: Result, report: Report, flags: Flags): string[] {
  const left = findingsLeft(report);
  const edited = countEdited(report.files);
  const isEdited = edited > 0;
  const ahead = isEdited || left.length > 0 ? [] : aheadNotes(result);
  if (report.files.length === 0) return [left.length > 0 ? 'Nothing to rewrite.' : 'Nothing to do.', ...left, ...ahead];
  const [work = `Only ${LEDGER_PATH} changes.`] = workDone(result, edited, flags);
  if (!isRealRun(flags)) return [`${work} ${howToApply(flags)}`, ...left, ...ahead];
  const install = result.sites.some(({ declaredAs }) => declaredAs) ? 'install, ' : '';
  const next = isEdited ? `${install}review the diff, run your tests, and commit it with` : 'commit';
  return [work, ...left, `Next: ${next} ${LEDGER_PATH}.`, ...ahead];
}

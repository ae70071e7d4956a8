import { LEDGER_PATH } from '../ledger/ledger.js';
import { placeFindings } from '../run/findings.js';
import type { Result } from '../run/run-plan.js';
import type { FileChange } from '../tree/tree.js';
import { deliver, isRealRun, writeChanges } from './deliver.js';
import type { Flags } from './flags.js';
import { coverageNotes, heldBackNotes } from './notes.js';
import { type MigrationReport, type Report, reportFiles, reportStep } from './report.js';
import { type Io, count } from './terminal.js';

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
  await deliver(
    { report, diff: flags.dryRun ? changes : flags.patch === undefined ? undefined : [], summary },
    flags,
    io,
  );
}

function summarize({ done, sites }: Result, { files, findings }: Report, flags: Flags): string[] {
  const ran = done.filter(({ step, files: changed }) => step.action === 'apply' || changed.length > 0);
  const migrations = count(new Set(ran.map(({ step }) => step.entry.id)).size, 'migration');
  const changed = count(files.filter(({ path }) => path !== LEDGER_PATH).length, 'file');
  const left = findings.length > 0 ? [`${count(findings.length, 'finding')} to settle by hand; see above.`] : [];
  if (files.length === 0) return [findings.length > 0 ? 'Nothing to rewrite.' : 'Nothing to do.', ...left];
  if (flags.patch !== undefined)
    return [
      `${migrations} would change ${changed}. Apply the patch at the root with: git apply ${flags.patch}`,
      ...left,
    ];
  if (flags.dryRun)
    return [`${migrations} would change ${changed}. Nothing was written; run without --dry-run to apply.`, ...left];
  const install = sites.some(({ declaredAs }) => declaredAs) ? 'install, ' : '';
  return [
    `${migrations} changed ${changed}.`,
    ...left,
    `Next: ${install}review the diff, run your tests, and commit it with ${LEDGER_PATH}.`,
  ];
}

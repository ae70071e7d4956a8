import { LEDGER_PATH } from '../ledger/ledger.js';
import type { Result } from '../run/run-plan.js';
import { isRealRun } from './deliver.js';
import type { Flags } from './flags.js';
import type { Report } from './report.js';
import { count } from './terminal.js';

/** The number of files that a run changes, without the ledger. */
export function countEdited(changes: { path: string }[]): number {
  return changes.filter(({ path }) => path !== LEDGER_PATH).length;
}

/** What the migrations of a run did or would do, if any had a part in it. */
export function workDone(result: Result, edited: number, flags: Flags): string[] {
  const ran = result.done.filter(({ step, files }) => step.action === 'apply' || files.length > 0);
  const migrations = new Set(ran.map(({ step }) => step.entry.id)).size;
  if (migrations + edited === 0) return [];
  const verb = isRealRun(flags) ? 'changed' : 'would change';
  return [
    `${count(migrations, 'migration')} ${edited > 0 ? `${verb} ${count(edited, 'file')}` : 'found nothing to rewrite'}.`,
  ];
}

export function findingsLeft({ findings }: Report): string[] {
  return findings.length > 0 ? [`${count(findings.length, 'finding')} to settle by hand; see above.`] : [];
}

/** How to get what a dry run or a patch has only shown. */
export function howToApply({ patch }: Flags): string {
  return patch === undefined
    ? 'Nothing was written; run without --dry-run to apply.'
    : `Apply the patch at the root with: git apply ${patch}`;
}

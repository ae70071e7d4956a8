import { LEDGER_PATH, parseLedger, readLedger } from '../ledger/ledger.js';
import type { Result } from '../run/run-plan.js';
import type { ExitCode } from './command.js';
import { reportRun } from './conclude-run.js';
import { deliver } from './deliver.js';
import { type Flags, commandLine } from './flags.js';
import { behindNotes, heldBackNotes } from './notes.js';
import { findingsLeft } from './summary.js';
import { type Io, count } from './terminal.js';

/** Says whether a run has work to do, and which command does it. */
export async function concludeCheck(result: Result, flags: Flags & { strict?: boolean }, io: Io): Promise<ExitCode> {
  const { tree, plan, request } = result;
  const changes = tree.changes();
  const edited = changes.filter(({ path }) => path !== LEDGER_PATH);
  const added = readLedger(tree).slice(parseLedger(tree.originalText(LEDGER_PATH) ?? '').length);
  const toRecord = new Set(
    plan
      .filter(
        ({ entry }) => !entry.repeatable && added.some((line) => line.status === 'applied' && line.id === entry.id),
      )
      .map(({ entry }) => entry.id),
  );
  const isDue = edited.length > 0 || toRecord.size > 0;
  const report = reportRun(result, changes, false);
  const { findings } = report;
  const command = isDue ? commandLine(request.packages, flags) : undefined;
  const verdict =
    edited.length > 0
      ? `${count(edited.length, 'file')} ${edited.length === 1 ? 'has' : 'have'} code for an old version.`
      : `No file needs a change, but the ledger lacks ${[...toRecord].join(', ')}.`;
  const summary = [
    isDue
      ? `${verdict} To migrate, run: ${command}`
      : result.isIncomplete
        ? 'Nothing is due, as far as could be checked.'
        : 'Nothing is due.',
    ...findingsLeft(report),
    ...heldBackNotes(result, { withOptional: false }),
    ...behindNotes(result),
  ];
  await deliver({ report, diff: isDue ? changes : [], command, summary }, flags, io);
  return isDue || (flags.strict && (findings.length > 0 || result.isIncomplete)) ? 1 : 0;
}

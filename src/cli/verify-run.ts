import type { Result } from '../run/run-plan.js';
import { verify } from '../verify/verify.js';
import { reportRun } from './conclude-run.js';
import { deliver } from './deliver.js';
import type { Flags } from './flags.js';
import { type Io, count, progressLine } from './terminal.js';

export interface Verified {
  /** The run's result, with the type errors among its findings. */
  result: Result;
  /** False if the run brings in type errors. */
  isSound: boolean;
}

/** Type-checks a result for `--verify`, and says on standard error how that went. */
export async function verifyRun(result: Result, io: Io): Promise<Verified> {
  const { introduced, remaining, configs } = verify(result);
  progressLine(io).clear();
  if (configs.length > 0) io.stderr.write(`Type-checked with ${count(configs.length, 'tsconfig file')}.\n`);
  const findings = [...result.findings, ...introduced, ...remaining];
  return { result: { ...result, findings }, isSound: introduced.length === 0 };
}

/** Reports a result that is not written, since it brings in type errors. */
export async function refuseRun(result: Result, flags: Flags, io: Io): Promise<void> {
  const changes = flags.dryRun ? result.tree.changes() : [];
  const report = reportRun(result, changes, false);
  const errors = report.findings.filter(({ migration }) => migration === 'verify/introduced').length;
  const summary = [
    `The migration would bring in ${count(errors, 'type error')}, so nothing was written.`,
    'See its diff with --dry-run. Leave a migration out with --skip, or run without --verify and mend them by hand.',
  ];
  await deliver({ report, diff: flags.dryRun ? changes : undefined, summary }, flags, io);
}

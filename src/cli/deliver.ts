import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { ExpectedError, messageOf } from '../errors.js';
import type { FileChange } from '../tree/tree.js';
import { type Flags, cwdOf } from './flags.js';
import type { Report } from './report.js';
import { REPORTERS } from './reporters/reporters.js';
import { type Io, paintFor, printable } from './terminal.js';

/** Whether the flags ask for the changes to reach the project. */
export function isRealRun({ dryRun, patch }: Flags): boolean {
  return !dryRun && patch === undefined;
}

/** Whether the report is for a person, so that a command may print more beside it. */
export function isText({ json, reporter = 'text' }: Flags): boolean {
  return !json && reporter === 'text';
}

/** The `diff` of a delivery: all for a dry run, and empty for a patch, whose files must not be listed as written. */
export function diffFor(changes: FileChange[], flags: Flags): FileChange[] | undefined {
  return flags.dryRun ? changes : isRealRun(flags) ? undefined : [];
}

/** Writes the changes to the project, to `--patch`, or for a dry run nowhere. */
export async function writeChanges(root: string, changes: FileChange[], flags: Flags, io: Io): Promise<void> {
  if (isRealRun(flags) && changes.length > 0) {
    const { commitChanges } = await import('../tree/commit.js');
    await uninterrupted(() => commitChanges(root, changes), io);
  }
  if (flags.patch === undefined) return;
  const { formatDiff } = await import('../tree/diff.js');
  const file = resolve(cwdOf(flags, io), flags.patch);
  try {
    if (holdsOtherContent(file)) {
      throw new ExpectedError(
        `--patch would overwrite ${flags.patch}, which is not a patch.`,
        'Give --patch the name of a new file, such as migration.patch.',
      );
    }
    writeFileSync(file, formatDiff(changes));
  } catch (error) {
    if (error instanceof ExpectedError) throw error;
    throw new ExpectedError(
      `Cannot write the patch: ${messageOf(error)}`,
      'Give --patch a file in a folder that exists.',
    );
  }
}

/** The signals that ask a program to end. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Finishes a write whatever signal comes meanwhile, and says so if one did. */
export async function uninterrupted(write: () => void, io: Io): Promise<void> {
  let isInterrupted = false;
  const note = (): void => void (isInterrupted = true);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    write();
    // A signal is handled in the next turn of the event loop that begins after it.
    await setImmediate().then(() => setImmediate());
  } finally {
    for (const signal of SIGNALS) process.off(signal, note);
  }
  if (isInterrupted)
    await warn('This was interrupted while it wrote, so the write was finished first. No file is half done.', io);
}

function holdsOtherContent(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return (
    stats !== undefined && stats.isFile() && stats.size > 0 && !readFileSync(file, 'latin1').startsWith('diff --git')
  );
}

export interface Delivery {
  report: Report;
  /** The changes to show as a diff, if one is wanted. */
  diff?: FileChange[];
  /** The command line that does what is due. */
  command?: string;
  /** The last lines on standard error: what happened, and what to do next. */
  summary: string[];
}

/** Prints the report in the chosen form on standard output, and warnings and the summary on standard error. */
export async function deliver(delivery: Delivery, flags: Flags, io: Io): Promise<void> {
  const report = { ...delivery.report, warnings: [...new Set(delivery.report.warnings)] };
  // The runner of GitHub Actions reads standard error too, and takes `##[` anywhere in a line for a command.
  const inert = (line: string): string => (flags.reporter === 'github' ? line.replaceAll('##[', '## [') : line);
  for (const warning of report.warnings) await warn(inert(warning), io);
  const reporter = await REPORTERS[flags.json ? 'json' : (flags.reporter ?? 'text')]();
  await reporter({ ...delivery, report, cwd: cwdOf(flags, io) }, io);
  for (const line of delivery.summary) io.stderr.write(`${printable(inert(line))}\n`);
}

export async function warn(warning: string, io: Io): Promise<void> {
  const paint = await paintFor(io.stderr, io.env);
  io.stderr.write(`${paint('yellow', 'warning:')} ${printable(warning)}\n`);
}

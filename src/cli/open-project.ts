import { ExpectedError } from '../errors.js';
import { type Prepared, prepare } from '../run/prepare.js';
import { holdsLock, whileLocked } from '../tree/commit.js';
import { diskSource } from '../tree/disk.js';
import type { FileSource } from '../tree/file-source.js';
import { isLocked } from '../tree/lock.js';
import { overlay } from '../tree/overlay.js';
import { type Recovered, planRecovery } from '../tree/recover.js';
import { findRoot } from '../workspace/find-root.js';
import { askerFor } from './ask.js';
import { isRealRun, warn } from './deliver.js';
import { type Flags, cwdOf, toRequest } from './flags.js';
import { type Io, progressLine } from './terminal.js';

/** The files of the project that the command is run in. After a write that was cut short, they are as recovery will leave them. */
export function openProject(flags: Flags, io: Io): FileSource {
  const source = diskSource(findRoot(cwdOf(flags, io)));
  const recovery = holdsLock(source.root) ? undefined : planRecovery(source.root);
  if (!recovery) return source;
  if (isLocked(source.root)) {
    throw new ExpectedError('Another depmigrate run is writing to this project.', 'Wait for it to end, and run again.');
  }
  io.stderr.write(
    'warning: An earlier run was cut short while it wrote. This is about the project as the next real run recovers it.\n',
  );
  return overlay(source, new Map(recovery.changes.map(({ path, after }) => [path, after])));
}

/** Runs a command that writes. Unless it is a dry run, it has the project to itself from its first read to its end. */
export async function whileWriting<Result>(
  flags: Flags,
  io: Io,
  work: (root: string, recovered?: Recovered) => Promise<Result>,
): Promise<Result> {
  const root = findRoot(cwdOf(flags, io));
  if (!isRealRun(flags)) return work(root);
  return whileLocked(root, async (recovered) => {
    if (recovered) await warn(recovered.message, io);
    return work(root, recovered);
  });
}

/** The plan for a command line. */
export function planFor(packages: string[], flags: Flags, io: Io, { mayAsk = true } = {}): Prepared {
  const request = {
    ...toRequest(packages, flags, io),
    onProgress: progressLine(io).show,
    ask: mayAsk ? askerFor(io) : undefined,
  };
  return prepare(openProject(flags, io), request);
}

import { type Prepared, prepare } from '../run/prepare.js';
import { diskSource } from '../tree/disk.js';
import type { FileSource } from '../tree/file-source.js';
import { findRoot } from '../workspace/find-root.js';
import { type Flags, cwdOf, toRequest } from './flags.js';
import { type Io, progressLine } from './terminal.js';

/** The files of the project that the command is run in. */
export function openProject(flags: Flags, io: Io): FileSource {
  return diskSource(findRoot(cwdOf(flags, io)));
}

/** The plan for a command line. */
export function planFor(packages: string[], flags: Flags, io: Io): Prepared {
  const request = { ...toRequest(packages, flags, io), onProgress: progressLine(io).show };
  return prepare(openProject(flags, io), request);
}

import { readLedger } from '../ledger/ledger.js';
import { checkName } from '../managers/package-name.js';
import type { Environment } from '../managers/run-program.js';
import type { Request } from '../plan/request.js';
import { findRegistries } from '../registry/find-registries.js';
import type { Question } from '../surface/releases/comparisons.js';
import type { Context } from '../surface/releases/context.js';
import { Npm } from '../surface/releases/npm.js';
import { PendingTree } from '../tree/pending-tree.js';
import { readRepository } from '../workspace/repository.js';
import { type Flags, cwdOf, toRequest } from './flags.js';
import { openProject } from './open-project.js';
import { type Io, progressLine } from './terminal.js';

/** The environment for the package managers that a command starts. */
export function environmentOf(io: Io): Environment {
  return { ...process.env, ...io.env };
}

/** What the commands that look at other versions of a package start from. */
export function openReleases(
  name: string,
  flags: Flags,
  io: Io,
): { context: Context; question: Question; request: Request } {
  checkName(name);
  const source = openProject(flags, io);
  const repository = readRepository(source);
  const onProgress = progressLine(io).show;
  // Here `--from` and `--to` may also be ranges, tags and paths.
  const request = { ...toRequest([name], { ...flags, from: undefined, to: undefined }, io), onProgress };
  const [{ entries }, ledger] = [findRegistries(repository, request), readLedger(new PendingTree(source))];
  return {
    context: { repository, npm: new Npm(source.root, environmentOf(io), onProgress), cwd: cwdOf(flags, io) },
    question: { name, from: flags.from, to: flags.to, entries, ledger },
    request,
  };
}

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ExpectedError } from '../../errors.js';
import { LEDGER_PATH } from '../../ledger/ledger.js';
import { findRegistries } from '../../registry/find-registries.js';
import { Npm } from '../../surface/releases/npm.js';
import type { FileSource } from '../../tree/file-source.js';
import { askedMoves } from '../../upgrade/plan-step.js';
import { type Spec, checkUpgradable, meantBy } from '../../upgrade/spec.js';
import { findSituation, membersOf } from '../../upgrade/situation.js';
import { upgradableNames } from '../../upgrade/step-order.js';
import type { Direct, Situation } from '../../upgrade/step.js';
import { listSome } from '../../wording.js';
import { findRoot } from '../../workspace/find-root.js';
import { LOCKFILE_NAMES } from '../../workspace/lockfiles.js';
import { readRepository } from '../../workspace/repository.js';
import { type Flags, toRequest } from '../flags.js';
import { environmentOf } from '../open-releases.js';
import { type Io, progressLine } from '../terminal.js';

/** Reads a project and looks its dependencies up. `again` reads it anew after a step, with the same answers. */
export async function openSituation(
  source: FileSource,
  { specs, flags, io }: { specs: Spec[]; flags: Flags; io: Io },
): Promise<{ situation: Situation; again(source: FileSource): Promise<Situation> }> {
  const progress = progressLine(io);
  const npm = new Npm(source.root, environmentOf(io), progress.show);
  const request = toRequest(
    specs.map(({ name }) => name),
    flags,
    io,
  );
  const open = async (files: FileSource): Promise<Situation> => {
    const repository = readRepository(files);
    const registries = findRegistries(repository, request);
    if (files === source)
      for (const spec of specs) checkUpgradable(repository, await npm.manager(), registries.entries, spec);
    progress.show('the look-up of the dependencies');
    return findSituation(repository, npm, registries).finally(progress.clear);
  };
  refuseMemberAsRoot(source);
  return { situation: await open(source), again: open };
}

/** A member of a pnpm workspace that holds a ledger counts as a root, but cannot be installed apart. */
function refuseMemberAsRoot({ root, stat }: FileSource): void {
  if (!stat(LEDGER_PATH) || stat('.git') || LOCKFILE_NAMES.some((name) => stat(name))) return;
  const above = [dirname(root), dirname(dirname(root))].find((folder) =>
    existsSync(join(folder, 'pnpm-workspace.yaml')),
  );
  if (above && findRoot(above) === above)
    throw new ExpectedError(
      `${root} is installed as part of the pnpm workspace ${above}.`,
      'Pass that folder to --cwd.',
    );
}

/** The packages to find steps for: the named ones, else all. It warns of what is passed over, and tells what is held back. */
export function surveyNames(situation: Situation, specs: Spec[]): { names: string[]; heldBack: string[] } {
  const { repository, directs, entries, manager, published } = situation;
  // `"zod3": "npm:zod@3"` beside `zod` is there to stay behind.
  const isSecondName = (one: Direct): boolean =>
    one.name !== one.package && directs.some(({ name }) => name === one.package);
  const named =
    specs.length > 0
      ? specs.flatMap((spec) => meantBy(directs, entries, spec))
      : directs.filter((one) => !isSecondName(one));
  const names = upgradableNames(situation).filter((name) => named.some((one) => one.name === name));
  const warnOf = (subjects: string[], say: (list: string) => string): void =>
    void (subjects.length > 0 && repository.warnings.push(say(listSome([...new Set(subjects)], 5))));
  const fromRegistry = named.filter((one) => one.isFromRegistry);
  warnOf(
    fromRegistry.filter((one) => !published(one.package)).map(({ name }) => name),
    (list) => `The registry does not have ${list}. Check your login, if that is private.`,
  );
  warnOf(
    fromRegistry.filter((one) => !one.version).map(({ name }) => name),
    (list) => `The version of ${list} is unknown. Install, and run again.`,
  );
  warnOf(
    specs.length > 0 ? [] : directs.filter(isSecondName).map(({ name }) => name),
    (list) => `An alias beside the package that it stands for moves only when you name it: ${list}.`,
  );
  const members = membersOf(repository, manager);
  const apart = repository.workspaces.filter(
    ({ path }) => !members.includes(path) && LOCKFILE_NAMES.some((name) => repository.source.stat(`${path}/${name}`)),
  );
  warnOf(
    apart.map(({ path }) => path),
    (list) => `What has a lockfile of its own is left out: ${list}. Pass one to --cwd.`,
  );
  return { names, heldBack: [...new Set(names.flatMap((name) => askedMoves(situation, { name }).heldBack))] };
}

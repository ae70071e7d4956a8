import { ExpectedError } from '../errors.js';
import { type Prepared, prepare } from '../run/prepare.js';
import type { Request } from '../run/request.js';
import { type Result, runPlan } from '../run/run-plan.js';
import { diskSource } from '../tree/disk.js';
import type { FileSource } from '../tree/file-source.js';
import type { FileChange } from '../tree/tree.js';
import { applyUpgrade } from '../upgrade/apply-upgrade.js';
import { type Upgrade, parseSpec, planUpgrade } from '../upgrade/plan-bumps.js';
import { prepareUnseen, previewSource } from '../upgrade/preview.js';
import { bumpChanges, combine, nameAfter } from '../upgrade/write-bumps.js';
import type { ExitCode } from './command.js';
import { reportRun } from './conclude-run.js';
import { deliver, diffFor, isRealRun, writeChanges } from './deliver.js';
import { type Flags, toRequest } from './flags.js';
import { coverageNotes, heldBackNotes } from './notes.js';
import { environmentOf, openReleases } from './open-releases.js';
import type { Report } from './report.js';
import { countEdited, findingsLeft, workDone } from './summary.js';
import { type Io, printable, progressLine } from './terminal.js';

/** Thrown to take an upgrade back whose migration brings in type errors. */
class Unsound extends Error {
  constructor(readonly result: Result) {
    super('The migration would bring in type errors.');
  }
}

/** Bumps, installs and migrates; or for a dry run shows all of that but the lockfile. */
export async function runUpgrade(spec: string, flags: Flags, io: Io): Promise<ExitCode> {
  if (flags.verify && !isRealRun(flags)) {
    throw new ExpectedError(
      '--verify checks against what is installed, and a dry run installs nothing.',
      'Run upgrade with --verify alone: if the check fails, everything is put back.',
    );
  }
  const wanted = parseSpec(spec);
  const { context, question, request: base } = openReleases(wanted.name, flags, io);
  const { source, warnings } = context.repository;
  const { from } = toRequest([], flags, io);
  const upgrade = await planUpgrade(context, question.entries, wanted);
  const { bumps } = upgrade;
  const own = bumps.filter(({ to }) => to?.package === upgrade.package);
  const starts = Object.fromEntries(
    own.flatMap(({ dependency, current }) =>
      current ? [[dependency.workspace, { version: current.version, source: 'before the bump' }]] : [],
    ),
  );
  const request: Request = { ...base, packages: [own[0] ? nameAfter(own[0]) : wanted.name], from, starts };
  const plan = async (files: FileSource, { isSeen }: { isSeen: boolean }): Promise<Prepared> =>
    isSeen || own.length === 0 ? prepare(files, request) : prepareUnseen(context.npm, files, request, upgrade);
  const conclude = async (result: Result, earlier: FileChange[]): Promise<void> => {
    progressLine(io).clear();
    const changes = combine(earlier, result.tree.changes());
    await writeChanges(source.root, isRealRun(flags) ? result.tree.changes() : changes, flags, io);
    const report = reportRun(result, changes, isRealRun(flags));
    const summary = [...summarize(upgrade, result, report, flags), ...heldBackNotes(result), ...coverageNotes(result)];
    const diff = diffFor(changes, flags);
    await deliver({ report: { ...report, warnings: [...warnings, ...report.warnings] }, diff, summary }, flags, io);
  };
  if (!isRealRun(flags)) {
    const changes = bumpChanges(source, bumps);
    await conclude(await runPlan(await plan(previewSource(source, bumps, changes), { isSeen: false })), changes);
    return 0;
  }
  const migrate = async (installed: FileChange[]): Promise<void> => {
    const disk = diskSource(source.root);
    const ran = await runPlan(await plan(disk, { isSeen: !disk.stat('.pnp.cjs') }));
    const checked = flags.verify ? await (await import('./verify-run.js')).verifyRun(ran, io) : undefined;
    if (checked && !checked.isSound) throw new Unsound(checked.result);
    await conclude(checked?.result ?? ran, installed);
  };
  const say = (message: string): void => {
    progressLine(io).clear();
    io.stderr.write(`${printable(message)}\n`);
  };
  try {
    await (bumps.length > 0 ? applyUpgrade({ context, env: environmentOf(io), say }, bumps, migrate) : migrate([]));
    return 0;
  } catch (error) {
    if (!(error instanceof Unsound)) throw error;
    await (await import('./verify-run.js')).refuseRun(error.result, flags, io);
    return 1;
  }
}

function summarize({ package: name, version, bumps }: Upgrade, result: Result, report: Report, flags: Flags): string[] {
  const isReal = isRealRun(flags);
  const moves = bumps.map(({ dependency, current, to }) => {
    if (!to) return `${isReal ? 'Removed' : 'Would remove'} ${dependency.name}: the package has its own types now.`;
    const [was, is] = [
      current ? ` from ${current.version}` : '',
      to.package === dependency.package ? '' : `${to.package} `,
    ];
    return `${isReal ? 'Upgraded' : 'Would upgrade'} ${dependency.name}${was} to ${is}${to.version}.`;
  });
  const work = workDone(result, countEdited(result.tree.changes()), flags);
  const next = isReal
    ? 'Next: review the diff, run your tests, and commit. To take it all back: depmigrate undo, then install.'
    : `Nothing was ${flags.dryRun ? 'written or ' : ''}installed, so the diff lacks the lockfile.`;
  return [
    ...(bumps.length > 0 ? new Set(moves) : [`${name} is at ${version} already.`]),
    ...work,
    ...findingsLeft(report),
    ...(bumps.length + work.length > 0 ? [next] : []),
  ];
}

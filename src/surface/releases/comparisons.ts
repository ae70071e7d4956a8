import semver from 'semver';
import { groupBy } from '../../collections.js';
import { ExpectedError } from '../../errors.js';
import { startInHistory } from '../../git/start-in-history.js';
import { type LedgerLine, linesFor } from '../../ledger/ledger.js';
import { dependenciesNamed, notADependency } from '../../plan/find-sites.js';
import { ledgerStart } from '../../plan/make-plan.js';
import type { Entry } from '../../registry/entry.js';
import type { Dependency } from '../../workspace/dependencies.js';
import { findInstalled, findTarget } from '../../workspace/target.js';
import { compareVersions, releaseOf } from '../../workspace/versions.js';
import type { Context } from './context.js';
import { type Wanted, copyAtFlag, findCopy } from './find-copy.js';
import { isLocal } from './local-copies.js';
import type { Copy } from './release.js';

/** Two versions of a package to compare, and the workspaces that go from the one to the other. */
export interface Comparison {
  from: Copy;
  to: Copy;
  /** The names that code imports it by, the declared one first. There are more across a rename. */
  names: string[];
  workspaces: string[];
}

export interface Question {
  name: string;
  from?: string;
  to?: string;
  entries: Entry[];
  ledger: LedgerLine[];
}

/** What to compare for a dependency. Workspaces that are on the latest version, with no earlier one known, are left out. */
export async function findComparisons(context: Context, question: Question): Promise<Comparison[]> {
  const dependencies = dependenciesNamed(context.repository, question.entries, question.name);
  if (dependencies.length === 0) throw notADependency(context.repository, question.name);
  const found: Comparison[] = [];
  const refusals: ExpectedError[] = [];
  for (const dependency of dependencies) {
    const sides = await sidesFor(context, dependency, question);
    if (sides instanceof ExpectedError) refusals.push(sides);
    else if (sides) {
      const renamed = sides.from.name === sides.to.name ? [] : [sides.from.name, sides.to.name];
      found.push({ ...sides, names: [...new Set([dependency.name, ...renamed])], workspaces: [dependency.workspace] });
    }
  }
  if (found.length === 0 && refusals[0]) throw refusals[0];
  const groups = groupBy(found, ({ from, to, names }) => JSON.stringify([from.version, to.version, names]));
  return [...groups.values()].map((group) => ({ ...group[0]!, workspaces: group.flatMap((one) => one.workspaces) }));
}

type Sides = Pick<Comparison, 'from' | 'to'>;

/** An error is given, not thrown, where it is about this workspace alone. */
async function sidesFor(
  context: Context,
  dependency: Dependency,
  question: Question,
): Promise<Sides | ExpectedError | undefined> {
  const { name } = dependency;
  const find = (wanted: Wanted): Promise<Copy> =>
    findCopy(context, { ...dependency, package: nameAt(question.entries, dependency.package, wanted.text) }, wanted);
  const fromFlag = async (flag: 'from' | 'to', end: Wanted['end']): Promise<Copy | undefined> => {
    const text = question[flag];
    if (text === undefined) return undefined;
    return (await copyAtFlag(context, dependency.package, `--${flag}`, text)) ?? find({ text, end });
  };
  // Code that was written for 4 may use anything that 4 ever had.
  const [from, to] = [await fromFlag('from', 'highest'), await fromFlag('to', 'lowest')];
  if (from && to) return inOrder({ from, to }, from.folder !== to.folder && from.version === to.version);
  const known = findTarget(context.repository, dependency).known;
  const current = known?.version;
  if (!known || !current) {
    return new ExpectedError(
      `The version of ${name} is unknown: "${dependency.specifier}" names none, and none is installed or locked.`,
      'Install it, or pass both --from and --to.',
    );
  }
  const isExact = /node_modules|lock|shrinkwrap/.test(known.source) || isLocal(dependency);
  const currentCopy = (): Promise<Copy> => find({ text: isExact ? current : `^${current}`, end: 'lowest' });
  const latest = (): Promise<Copy> | undefined =>
    isLocal(dependency) ? undefined : find({ text: 'latest', end: 'highest' });
  if (from) {
    const above = isBelow(from.version, current) ? await currentCopy() : await latest();
    return above ? inOrder({ from, to: above }) : unknownEnd(name, current);
  }
  if (to && isBelow(current, to.version)) return { from: await currentCopy(), to };
  const past = earlierVersion(context, dependency, current, question);
  const pastCopy = (): Promise<Copy> => find({ text: isLocal(dependency) ? past! : `^${past}`, end: 'highest' });
  if (to) {
    if (past && isBelow(past, to.version)) return { from: await pastCopy(), to };
    return new ExpectedError(
      `The project is on ${name} ${current}, which is not below ${to.version}.`,
      'Pass --from with the version that the code was written for, or a higher --to.',
    );
  }
  const isBumped = past !== undefined && !semver.satisfies(current, `^${past}`);
  const newest = isBumped ? undefined : await latest();
  if (newest && isBelow(current, newest.version)) return { from: await currentCopy(), to: newest };
  if (past)
    return { from: await (isBumped ? pastCopy() : find({ text: past, end: 'lowest' })), to: await currentCopy() };
  return isLocal(dependency) ? unknownEnd(name, current) : undefined;
}

function isBelow(a: string, b: string): boolean {
  return compareVersions(releaseOf(a)!, releaseOf(b)!) < 0;
}

function inOrder(sides: Sides, mayBeEqual = false): Sides {
  const { from, to } = sides;
  if (mayBeEqual || semver.lt(from.version, to.version, { loose: true })) return sides;
  throw new ExpectedError(
    `The start ${from.version} is not below the target ${to.version}.`,
    'Pass the older version as --from, and the newer as --to.',
  );
}

function unknownEnd(name: string, current: string): ExpectedError {
  return new ExpectedError(
    `${name} ${current} comes from the disk, and no other version to compare it with is known.`,
    'Pass --from or --to: a version, or the folder of one, as in --to ../next.',
  );
}

/** The name of a package at a version, by the entries that say what it was called before. */
export function nameAt(entries: Entry[], name: string, range: string): string {
  const rename = entries.find((entry) => entry.formerly && [entry.package, entry.formerly].includes(name));
  if (!rename) return name;
  const isEarlier = semver.validRange(range) !== null && semver.gtr(rename.version, range);
  return isEarlier ? rename.formerly! : rename.package;
}

/** The lower version that the ledger, git or a stale install shows the workspace to have come from. */
function earlierVersion(
  { repository }: Context,
  dependency: Dependency,
  current: string,
  { ledger, entries }: Question,
): string | undefined {
  const formerly = entries.flatMap((entry) => (entry.package === dependency.package ? (entry.formerly ?? []) : []));
  const sources = [
    () => ledgerStart(linesFor(ledger, dependency))?.version,
    () => startInHistory(repository, { ...dependency, formerly }, current)?.version,
    () => releaseOf(findInstalled(repository, dependency)?.manifest['version']),
  ];
  for (const source of sources) {
    const version = source();
    if (version && isBelow(version, current)) return version;
  }
  return undefined;
}

import { groupBy, isRecord, remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import type { Tree } from '../tree/tree.js';
import { LEDGER_PATH } from '../workspace/sources.js';
import { releaseOf } from '../workspace/versions.js';
import { type StoredLine, foldQuiet, unfold } from './quiet-lines.js';
import { type Trace, isTrace } from './trace.js';

export { LEDGER_PATH };

const FORMAT = 1;

interface LineBase {
  v: 1;
  package: string;
  /** The name that the workspace imports the package by, where that is not the package's own. */
  alias?: string;
  version: string;
  workspace: string;
  /** The day, in UTC. Of two lines of one day, the one further down is the later. */
  date: string;
}

/** The code of this workspace was written for this version when the tool was adopted. */
export interface BaselineLine extends LineBase {
  status: 'baseline';
}

export interface MigrationLine extends LineBase {
  status: 'applied' | 'skipped';
  id: string;
  start: string | null;
  /** Set when the start came from `--from`: a person's word, which covers the project's own entries as a baseline does. */
  stated?: true;
  target: string;
  options: Record<string, unknown>;
  checksum: string;
  /** The files that it changed. */
  files: string[];
  /** Once-only entries of this package that were due in the same run but left out of it. They stay due. */
  left?: string[];
  /** The other workspaces that declared the package and had yet to get this entry. */
  behind?: string[];
  /** What a once-only entry wrote, so that its output is not taken for its input. */
  wrote?: Trace[];
  /** The commit that `--base` named, when it told a once-only entry which code is old. */
  base?: string;
  /** The `--include` and `--exclude` of a run of a once-only entry. `exclude` also has the files that it could not parse. */
  partial?: { include: string[]; exclude: string[] };
}

export type LedgerLine = BaselineLine | MigrationLine;

/** The `date` of a new line. It has no time, so that a dry run's diff gives the bytes of a real run. */
export function currentDay(): string {
  return new Date().toISOString().slice(0, 10);
}

const LINE_END = /\r\n?|\n/;
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/;

/** The lines of a ledger. Conflict markers are read as the union of both sides, and a repeated line counts once. */
export function parseLedger(text: string): LedgerLine[] {
  const lines = new Map<string, LedgerLine[]>();
  for (const [index, raw] of text.split(LINE_END).entries()) {
    // `trim` also drops a byte order mark that a merge has moved away from the top.
    const line = raw.trim();
    if (line !== '' && !CONFLICT_MARKER.test(line)) lines.set(line, parseLine(line, `${LEDGER_PATH}:${index + 1}`));
  }
  return [...lines.values()].flat();
}

function parseLine(text: string, place: string): LedgerLine[] {
  const restore = 'Restore the line from version control. Removing it makes its migration count as never run.';
  let line: unknown;
  try {
    line = JSON.parse(text);
  } catch {
    throw new ExpectedError(`${place}: this line is not valid JSON.`, restore);
  }
  if (isRecord(line) && typeof line['v'] === 'number' && line['v'] > FORMAT) {
    const message = `${place}: this line has format ${line['v']}, and this depmigrate reads format ${FORMAT}.`;
    throw new ExpectedError(message, 'Upgrade depmigrate.');
  }
  const isFolded = isRecord(line) && [line['also'] ?? []].every((also) => Array.isArray(also) && also.every(isRecord));
  const lines = isFolded ? unfold(line as StoredLine) : [];
  const invalid = isFolded
    ? lines.map((one) => findInvalidField({ ...one })).find(Boolean)
    : isRecord(line)
      ? 'also'
      : 'v';
  if (invalid) throw new ExpectedError(`${place}: "${invalid}" is missing or not valid.`, restore);
  return lines;
}

function findInvalidField(line: Record<string, unknown>): string | undefined {
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isVersion = (value: unknown): boolean => isText(value) && releaseOf(value) === value;
  const isList = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.every(isText));
  const checks: Record<string, (value: unknown) => boolean> = {
    v: (value) => value === FORMAT,
    status: (value) => value === 'applied' || value === 'skipped' || value === 'baseline',
    package: isText,
    version: isVersion,
    workspace: isText,
    date: isText,
    ...(line['status'] !== 'baseline' && {
      id: isText,
      start: (value) => value === null || isVersion(value),
      target: isVersion,
      files: isList,
      left: isList,
      behind: isList,
      wrote: (value) => value === undefined || (Array.isArray(value) && value.every(isTrace)),
      partial: (value) =>
        value === undefined || (isRecord(value) && isList(value['include']) && isList(value['exclude'])),
    }),
  };
  return Object.keys(checks).find((field) => !checks[field]!(line[field]));
}

/** A damaged line in an old commit cannot be mended, and must not hide the lines around it. */
export function readableLines(text: string): LedgerLine[] {
  return text.split(LINE_END).flatMap((line) => {
    try {
      return parseLedger(line);
    } catch (error) {
      if (error instanceof ExpectedError) return [];
      throw error;
    }
  });
}

export function readLedger(tree: Tree): LedgerLine[] {
  return parseLedger(tree.read(LEDGER_PATH, 'utf8') ?? '');
}

/**
 * Appends lines, and cleans out conflict markers. One that is there already moves to the end, as the latest word. Every
 * other line keeps its bytes, fields it does not know included.
 */
export function appendToLedger(tree: Tree, lines: LedgerLine[]): void {
  const text = tree.read(LEDGER_PATH, 'utf8') ?? '';
  const old = text.split(LINE_END).filter((line) => line !== '');
  if (lines.length === 0 && !old.some((line) => CONFLICT_MARKER.test(line))) return;
  const added = new Set(foldQuiet(lines).map((line) => JSON.stringify(line)));
  const all = new Set([...old.filter((line) => !CONFLICT_MARKER.test(line) && !added.has(line)), ...added]);
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  tree.write(LEDGER_PATH, [...all].map((line) => line + end).join(''));
}

const bySite = new WeakMap<readonly LedgerLine[], Map<string, LedgerLine[]>>();

/** The lines about one package in one workspace. */
export function linesFor(
  ledger: readonly LedgerLine[],
  site: { package: string; name: string; workspace: string },
): readonly LedgerLine[] {
  const sites = remember(bySite, ledger, () =>
    groupBy(ledger, (line) => `${line.package} ${line.alias ?? line.package} ${line.workspace}`),
  );
  return sites.get(`${site.package} ${site.name} ${site.workspace}`) ?? [];
}

/** The lines that record one entry as applied at one site. Two branches may each have applied it. */
export function appliedLines(
  ledger: readonly LedgerLine[],
  site: Parameters<typeof linesFor>[1],
  id: string,
): MigrationLine[] {
  return linesFor(ledger, site).filter((line): line is MigrationLine => line.status === 'applied' && line.id === id);
}

/** Puts one line in the place of another. Only for a line that is not committed yet, which no merge can meet. */
export function amendLine(tree: Tree, line: MigrationLine, amended: MigrationLine): void {
  const text = tree.read(LEDGER_PATH, 'utf8') ?? '';
  const isIt = (other: LedgerLine): boolean => JSON.stringify(other) === JSON.stringify(line);
  const amend = (stored: string): string => {
    const lines = readableLines(stored);
    if (!lines.some(isIt)) return stored;
    const folded = foldQuiet(lines.map((other) => (isIt(other) ? amended : other)));
    return folded.map((other) => JSON.stringify(other)).join(text.includes('\r\n') ? '\r\n' : '\n');
  };
  tree.write(LEDGER_PATH, text.replace(/.+/g, amend));
}

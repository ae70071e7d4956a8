import { type Trace, changedLines, digestOf, digestsIn, lineDigests } from '../ledger/trace.js';
import { tryGit } from '../run-git.js';
import { compare } from '../tree/compare.js';
import type { Timeline } from './timeline.js';

/** The lines of a base's file, by index, that a migration has written already, and those that only read the same. */
export interface EarlyOutput {
  written: Set<number>;
  alike: Set<number>;
}

const MAX_VERSIONS = 50;
const MAX_REBASED = 5;

/** Whether a text is what a migration wrote, or holds all of that and none of what it replaced. */
export function holdsOutput(text: string, trace: Trace): boolean {
  const digest = digestOf(text);
  if (digest === trace.before || digest === trace.after) return digest !== trace.before;
  const lines = lineDigests(text);
  return holds(lines, trace.added) && !holds(lines, trace.removed);
}

/**
 * People commit migrated files ahead of the bump and the ledger, which puts a migration's output into a commit that
 * counts as old. This finds the commit that brought the output into a file, and follows its lines up to the base.
 */
export function earlyOutputIn(
  file: { path: string; text: string; today: string },
  traces: Trace[],
  timeline: Timeline,
  base: string,
): EarlyOutput {
  const lines = lineDigests(file.text);
  const output: EarlyOutput = { written: new Set(), alike: new Set() };
  if (traces.some(({ after }) => after === digestOf(file.text))) return { ...output, written: new Set(lines.keys()) };
  let versions: Version[] | undefined;
  for (const trace of traces) {
    if (trace.before === digestOf(file.text)) continue;
    const arrival = (versions ??= versionsOf(file.path, timeline, base)).find(
      ({ older, newer, copies }) =>
        digestOf(newer) === trace.before ||
        [[older, newer], ...copies].some(([from, to]) => bringsOutput(from!, to!, trace)),
    );
    if (!arrival && holdsOutput(file.today, trace)) markUnseen(lines, lineDigests(file.today), trace, output);
    if (!arrival || digestOf(arrival.newer) === trace.before) continue;
    const [older, newer] = [lineDigests(arrival.older), lineDigests(arrival.newer)];
    const added = digestsIn(trace.added);
    const changed = new Set(digestOf(arrival.newer) === trace.after ? newer.keys() : changedLines(older, newer)[1]);
    const isSurplus = (digest: string): boolean => countOf(digest, newer) > countOf(digest, added);
    const marks = newer.map((digest, index) =>
      changed.has(index) ? 'written' : !added.includes(digest) ? undefined : isSurplus(digest) ? 'alike' : 'written',
    );
    let [i, j] = [0, 0];
    for (const hunk of [...compare(newer, lines), undefined]) {
      for (; i < (hunk?.start ?? newer.length); i++, j++) if (marks[i]) output[marks[i]!].add(j);
      if (!hunk) break;
      const isOverOutput = marks.slice(hunk.start, hunk.end).some(Boolean);
      for (; j < hunk.newEnd; j++) if (isOverOutput || added.includes(lines[j]!)) output.alike.add(j);
      i = hunk.end;
    }
  }
  return output;
}

/** The run worked on edits that were never committed, so its output can read like the base by chance. */
function markUnseen(lines: string[], today: string[], trace: Trace, output: EarlyOutput): void {
  const added = digestsIn(trace.added);
  for (const [index, digest] of lines.entries()) {
    if (added.includes(digest))
      output[countOf(digest, today) > countOf(digest, added) ? 'alike' : 'written'].add(index);
  }
}

function countOf(digest: string, lines: string[]): number {
  return lines.filter((line) => line === digest).length;
}

function bringsOutput(older: string, newer: string, trace: Trace): boolean {
  if (digestOf(newer) === trace.after) return digestOf(older) !== trace.after;
  const [old, next] = [lineDigests(older), lineDigests(newer)];
  const [removed, added] = changedLines(old, next);
  const [inputs, outputs] = [new Set(digestsIn(trace.removed)), new Set(digestsIn(trace.added))];
  if (!added.some((index) => outputs.has(next[index]!) && !inputs.has(next[index]!))) {
    return holds(next, trace.added) && !holds(old, trace.added) && !holds(next, trace.removed);
  }
  if (!next.some((line) => inputs.has(line) && !outputs.has(line))) return true;
  // Some input is left: either old code of the same text has come in by a rebase, or only some hunks were committed.
  const gone = new Set(removed.map((index) => old[index]!));
  if (holds(next, trace.added)) return [...inputs].some((line) => gone.has(line));
  const [from, to] = [digestsIn(trace.removed), digestsIn(trace.added)];
  const come = new Set(added.map((index) => next[index]!));
  return from.some(
    (line, index) => gone.has(line) && (from.length === to.length ? [to[index]!] : to).some((other) => come.has(other)),
  );
}

/** Whether the lines hold all of a list, in its order. */
function holds(lines: string[], list: string): boolean {
  let at = 0;
  return digestsIn(list).every((digest) => (at = lines.indexOf(digest, at) + 1) > 0);
}

interface Version {
  older: string;
  newer: string;
  /** The same two texts for each earlier copy of a commit that has been rebased. */
  copies: [string, string][];
}

/** The file before and after each commit that changed it, the newest first. */
function versionsOf(path: string, { checkout, history, origins }: Timeline, base: string): Version[] {
  const { root, objects } = checkout;
  const options = ['-n', String(MAX_VERSIONS), '--follow', '--root', '--raw', '--no-abbrev', '--no-show-signature'];
  const log = tryGit(root, ['log', ...options, '--format=%H', base, '--', path])?.toString() ?? '';
  const changes = [...log.matchAll(/^(\w+)\n+:\d+ \d+ (\w+) (\w+) /gm)].map(([, id, ...blobs], index) => {
    const commit = index < MAX_REBASED ? history.commit(id!) : undefined;
    const copies = (commit ? origins.copiesOf(commit) : []).map((copy) =>
      objects.idsAt([`${copy.id}^`, copy.id], [path]),
    );
    return [blobs.map((blob) => (/^0+$/.test(blob) ? undefined : blob)), ...copies];
  });
  objects.load(changes.flat(2));
  return changes.map((pairs) => {
    const [own, ...copies] = pairs.map((pair) => pair.map((id) => objects.text(id) ?? '') as [string, string]);
    return { older: own![0], newer: own![1], copies };
  });
}

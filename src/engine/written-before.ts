import { applySplices } from '../edit/text.js';
import { changedLines, digestOf, lineDigests } from '../ledger/trace.js';
import { compare, offsetsOf, splitLines } from '../tree/compare.js';

/** The digests of the lines that a change has put into a text. */
export function linesWritten(before: string, after: string): string[] {
  const lines = lineDigests(after);
  return changedLines(lineDigests(before), lines)[1].map((index) => lines[index]!);
}

/**
 * A definition can be reached from two workspaces that get a once-only migration one after the other. Gives the changed
 * text without the edits to lines that the first run wrote, and the offsets of those lines in the old text.
 */
export function sparingWritten(
  before: string,
  after: string,
  written: ReadonlySet<string>,
): { text: string; spared: number[] } {
  const [old, next] = [splitLines(before), splitLines(after)];
  const starts = offsetsOf(old);
  const hunks = compare(old, next).flatMap((hunk) => {
    const length = hunk.end - hunk.start;
    if (length !== hunk.newEnd - hunk.newStart) return [hunk];
    return Array.from({ length }, (_, at) => ({
      start: hunk.start + at,
      end: hunk.start + at + 1,
      newStart: hunk.newStart + at,
      newEnd: hunk.newStart + at + 1,
    }));
  });
  const isWritten = (line: string): boolean => /\w/.test(line) && written.has(digestOf(line));
  const spared = hunks.filter(({ start, end }) => old.slice(start, end).some(isWritten));
  const splices = hunks
    .filter((hunk) => !spared.includes(hunk))
    .map(({ start, end, newStart, newEnd }) => ({
      start: starts[start]!,
      end: starts[end]!,
      text: next.slice(newStart, newEnd).join(''),
    }));
  return { text: applySplices(before, splices), spared: spared.map(({ start }) => starts[start]!) };
}

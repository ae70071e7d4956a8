import type * as Diff from 'diff';
import { loadDependency } from '../installation.js';

/** A stretch `[start, end)` of the old sequence, and the stretch `[newStart, newEnd)` that replaces it. */
export interface Hunk {
  start: number;
  end: number;
  newStart: number;
  newEnd: number;
}

/** Past this many differences the search gives up, and treats what lies between the common ends as replaced. */
const MAX_EDIT_LENGTH = 4000;

/** The lines of a text, each with its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Words, runs of blanks, and single other characters. */
export function splitWords(text: string): string[] {
  return text.match(/[\p{ID_Continue}$]+|[ \t]+|\r\n|[^]/gu) ?? [];
}

/** The differences between two sequences, in order. */
export function compare(before: string[], after: string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [start, newStart] = [0, 0];
  const ends: [number, number] = [before.length, after.length];
  for (const [end, newEnd] of [...commonPairs(before, after), ends]) {
    if (end > start || newEnd > newStart) hunks.push({ start, end, newStart, newEnd });
    [start, newStart] = [end + 1, newEnd + 1];
  }
  return hunks;
}

function commonPairs(before: string[], after: string[]): [number, number][] {
  // Items that one side lacks cannot match. Dropping them first makes the usual case, where every changed line is new,
  // linear in the number of changes, where the general search is quadratic.
  const [left, right] = [indicesShared(before, after), indicesShared(after, before)];
  const same = (i: number, j: number): boolean => before[i] === after[j];
  const pairs: [number, number][] = [];
  const tail: [number, number][] = [];
  let head = 0;
  while (head < left.length && head < right.length && same(left[head]!, right[head]!)) {
    pairs.push([left[head]!, right[head++]!]);
  }
  while (left.length > head && right.length > head && same(left.at(-1)!, right.at(-1)!)) {
    tail.push([left.pop()!, right.pop()!]);
  }
  if (left.length > head && right.length > head) {
    const options = { comparator: same, maxEditLength: MAX_EDIT_LENGTH };
    let [i, j] = [head, head];
    for (const part of loadDependency<typeof Diff>('diff').diffArrays(left.slice(i), right.slice(j), options) ?? []) {
      if (part.added) j += part.count;
      else if (part.removed) i += part.count;
      else for (let n = 0; n < part.count; n++) pairs.push([left[i++]!, right[j++]!]);
    }
  }
  return pairs.concat(tail.reverse());
}

function indicesShared(items: string[], others: string[]): number[] {
  const known = new Set(others);
  const indices: number[] = [];
  for (let index = 0; index < items.length; index++) if (known.has(items[index]!)) indices.push(index);
  return indices;
}

/** The differences between two texts as character ranges: found line by line, then narrowed word by word. */
export function compareTexts(before: string, after: string): Hunk[] {
  return compareBy(splitLines, before, after).flatMap((lines) =>
    compareBy(splitWords, before.slice(lines.start, lines.end), after.slice(lines.newStart, lines.newEnd)).map(
      (words) => ({
        start: lines.start + words.start,
        end: lines.start + words.end,
        newStart: lines.newStart + words.newStart,
        newEnd: lines.newStart + words.newEnd,
      }),
    ),
  );
}

function compareBy(split: (text: string) => string[], before: string, after: string): Hunk[] {
  const [left, right] = [split(before), split(after)];
  const [offsets, newOffsets] = [offsetsOf(left), offsetsOf(right)];
  return compare(left, right).map(({ start, end, newStart, newEnd }) => ({
    start: offsets[start]!,
    end: offsets[end]!,
    newStart: newOffsets[newStart]!,
    newEnd: newOffsets[newEnd]!,
  }));
}

/** Where each part starts in the joined text, and then where that text ends. */
export function offsetsOf(parts: string[]): number[] {
  const offsets = [0];
  for (const part of parts) offsets.push(offsets.at(-1)! + part.length);
  return offsets;
}

/** Where a place in the old text is in the new one. A place that was replaced maps to its replacement's start. */
export function mapOffset(hunks: Hunk[], offset: number): number {
  const hunk = hunks.findLast(({ start }) => start <= offset);
  if (!hunk) return offset;
  return offset < hunk.end ? hunk.newStart : hunk.newEnd + offset - hunk.end;
}

import { compare, offsetsOf, splitLines } from '../tree/compare.js';
import { applySplices, lineEndingAt } from './text.js';

/** Unchanged lines keep their line ends, and new lines take those of their place. */
export function keepLineEnds(before: string, after: string): string {
  if (!before.includes('\r') && !after.includes('\r')) return after;
  const [old, next] = [splitLines(before), splitLines(after)];
  const plain = (line: string): string => line.replace(/\r\n$/, '\n');
  const offsets = offsetsOf(old);
  const splices = compare(old.map(plain), next.map(plain)).map(({ start, end, newStart, newEnd }) => {
    const place = (index: number): number => offsets[Math.max(start, Math.min(start + index, end - 1))]!;
    const lines = next
      .slice(newStart, newEnd)
      .map((line, index) => line.replace(/\r?\n$/, lineEndingAt(before, place(index))));
    return { start: offsets[start]!, end: offsets[end]!, text: lines.join('') };
  });
  return applySplices(before, splices);
}

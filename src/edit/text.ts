import type { Range } from '../syntax/script.js';

/** A range of a text and what takes its place. */
export interface Splice extends Range {
  text: string;
}

/** Applies splices that do not overlap. Insertions at one offset keep their order. */
export function applySplices(text: string, splices: Splice[]): string {
  let [result, position] = ['', 0];
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(position, splice.start) + splice.text;
    position = splice.end;
  }
  return result + text.slice(position);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** Where the line's own text ends, before its line end. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : text[end - 1] === '\r' && end > offset ? end - 1 : end;
}

/** The blanks that the line at `offset` starts with. */
export function indentationAt(text: string, offset: number): string {
  return matchAt(/[ \t]*/y, text, lineStart(text, offset));
}

/** Whether only blanks come before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  return lineStart(text, offset) + indentationAt(text, offset).length >= offset;
}

/** The line end of the line at `offset`, or of the one before if it has none. In a mixed file it varies by place. */
export function lineEndingAt(text: string, offset: number): string {
  const next = text.indexOf('\n', offset);
  return text[(next < 0 ? text.lastIndexOf('\n') : next) - 1] === '\r' ? '\r\n' : '\n';
}

/** One level of indentation: the step that the text takes most often. */
export function indentationUnit(text: string): string {
  const steps = new Map<string, number>();
  let previous = '';
  for (const [, blanks = ''] of text.matchAll(/^([ \t]*)[^\s*]/gm)) {
    const step = blanks.startsWith(previous) ? blanks.slice(previous.length) : '';
    if (step) steps.set(step, (steps.get(step) ?? 0) + 1);
    previous = blanks;
  }
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '  ';
}

/** What a sticky pattern matches at an offset, or the empty string. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** The offset of the first token at or after `offset`. */
export function skipTrivia(text: string, offset: number): number {
  return offset + matchAt(/(?:\s+|\/\*[^]*?\*\/|\/\/.*)*/y, text, offset).length;
}

/** Where the run of blanks that ends at `offset` starts. */
export function blanksBefore(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start;
}

/** The end of the line at `offset`, if only blanks and comments lie before it. */
export function endAfterComments(text: string, offset: number): number | undefined {
  const end = offset + matchAt(/(?:[ \t]+|\/\*[^\n]*?\*\/)*(?:\/\/[^\r\n]*)?/y, text, offset).length;
  return end === lineEnd(text, end) ? end : undefined;
}

/** What follows a list's item on its line, after its comma, if the item has that line to itself: blanks or a comment. */
export function lineTailOf(text: string, item: Range): Range | undefined {
  const start = item.end + matchAt(/[ \t]*,/y, text, item.end).length;
  const end = startsLine(text, item.start) ? endAfterComments(text, start) : undefined;
  return end === undefined ? undefined : { start, end };
}

/** The range that removes something: its whole lines if it has them to itself, else it and the blanks after it. */
export function removalOf(text: string, { start, end }: Range): Range {
  const last = endAfterComments(text, end);
  if (last === undefined) return { start, end: end + matchAt(/[ \t]*/y, text, end).length };
  if (!startsLine(text, start)) return { start: blanksBefore(text, start), end };
  const [first, ending] = [lineStart(text, start), matchAt(/\r?\n/y, text, last)];
  if (ending || first === 0) return { start: first, end: last + ending.length };
  // The last line of a file with no final newline takes the line end before it along.
  return { start: first - lineEndingAt(text, first - 1).length, end: last };
}

/** Deletions for ranges that may touch or overlap. */
export function deletions(ranges: Range[]): Splice[] {
  const merged: Splice[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end, text: '' });
  }
  return merged;
}

/** Deletions for ranges, of which those that together empty a line take the line. */
export function wholeLines(text: string, ranges: Range[]): Splice[] {
  const emptiesLine = ({ start, end }: Range): boolean =>
    text[end - 1] !== '\n' && end > start && startsLine(text, start) && endAfterComments(text, end) !== undefined;
  return deletions(deletions(ranges).map((range) => (emptiesLine(range) ? removalOf(text, range) : range)));
}

import type { Range } from '../syntax/script.js';
import {
  type Splice,
  blanksBefore,
  deletions,
  endAfterComments,
  indentationAt,
  indentationUnit,
  lineEndingAt,
  lineStart,
  matchAt,
  removalOf,
  skipTrivia,
  startsLine,
  wholeLines,
} from './text.js';

/** Items between brackets. `start` and `end` bound what lies inside the brackets. */
export interface List extends Range {
  items: Range[];
  /** False for statements, class members and JSX attributes. */
  commas: boolean;
  /** A blank line sets a new item apart, if it gets a line of its own. */
  spaced?: boolean;
  /** An empty list on one line opens up to give its first item a line. */
  opens?: boolean;
}

/** What to put around a new item, and where. `comma` is one that the item before it lacked. */
export interface Insertion extends Range {
  before: string;
  after: string;
  /** The indentation of the line that the item starts on. */
  indentation: string;
  comma?: Splice;
}

/** The offset of the comma after an item. */
function commaAfter(text: string, list: List, item: Range): number | undefined {
  const next = skipTrivia(text, item.end);
  return list.commas && next < list.end && text[next] === ',' ? next : undefined;
}

/** Makes room for an item at `index`, in the layout that the list has. */
export function planInsertion(text: string, list: List, index: number): Insertion {
  if (list.items.length === 0) return intoEmpty(text, list);
  const [previous, next] = [list.items[index - 1], list.items[index]];
  const separator = list.commas ? ',' : '';
  const anchor = slotStart(text, list, index);
  const model = next ?? previous!;
  const indentation = indentationAt(text, model.start);
  const modelSlot = text.slice(slotStart(text, list, next ? index : index - 1), model.start);
  const lineEnd =
    startsLine(text, model.start) || modelSlot.includes('\n') ? endAfterComments(text, anchor) : undefined;
  if (lineEnd !== undefined) {
    const ending = lineEndingAt(text, lineEnd);
    const blank = list.spaced ? ending : '';
    if (!previous) {
      const start = lineEnd + matchAt(/(?:\r?\n[ \t]*(?=\r?\n))*/y, text, lineEnd).length;
      return { ...at(start), before: ending + indentation, after: separator + blank, indentation };
    }
    const before = blank + ending + indentation;
    if (next || anchor > previous.end) return { ...at(lineEnd), before, after: separator, indentation };
    if (lineEnd === anchor) return { ...at(lineEnd), before: separator + before, after: '', indentation };
    return { ...at(lineEnd), before, after: '', indentation, comma: { ...at(anchor), text: separator } };
  }
  const isDense = list.commas && list.items[1]?.start === list.items[0]!.end + 1;
  const gap = isDense ? separator : `${separator} `;
  if (!next) return { ...at(endWithComments(text, previous!)), before: gap, after: '', indentation };
  // A comment just before the next item is about that item, so the new one goes before both.
  const start = anchor + matchAt(/\s*/y, text, anchor).length;
  return { ...at(Math.min(start, next.start)), before: '', after: gap, indentation };
}

/** Where the room for the item at `index` begins: after the bracket, or after the item before it and its comma. */
function slotStart(text: string, list: List, index: number): number {
  const previous = list.items[index - 1];
  const comma = previous && commaAfter(text, list, previous);
  return !previous ? list.start : comma === undefined ? previous.end : comma + 1;
}

function endWithComments(text: string, { end }: Range): number {
  return end + matchAt(/(?:[ \t]*\/\*[^\n]*?\*\/)*/y, text, end).length;
}

function intoEmpty(text: string, { start, end, opens }: List): Insertion {
  const inside = text.slice(start, end);
  const outer = indentationAt(text, start);
  const kept = start + inside.trimEnd().length;
  if (inside.includes('\n') || (opens && kept === start)) {
    const [ending, indentation] = [lineEndingAt(text, start), outer + indentationUnit(text)];
    const before = ending + indentation;
    return inside.includes('\n')
      ? { ...at(kept), before, after: '', indentation }
      : { start, end, before, after: ending + outer, indentation };
  }
  if (kept > start) return { ...at(kept), before: ' ', after: '', indentation: outer };
  const padding = text[start - 1] === '{' ? ' ' : '';
  return { start, end, before: padding, after: padding, indentation: outer };
}

function at(offset: number): Range {
  return { start: offset, end: offset };
}

/** The splices that put `code` at `index`. Its later lines are indented to match. */
export function insertIntoList(text: string, list: List, index: number, code: string): Splice[] {
  const { start, end, before, after, indentation, comma } = planInsertion(text, list, index);
  const ending = lineEndingAt(text, start);
  const placed = code.replace(/\r?\n(?=([^\r\n])?)/g, (_, next?: string) => ending + (next ? indentation : ''));
  return [...(comma ? [comma] : []), { start, end, text: before + placed + after }];
}

/** The splices that take items out. A comment after a removed item on its own line goes with it; all others stay. */
export function removeFromList(text: string, list: List, indices: Iterable<number>): Splice[] {
  const removed = new Set(indices);
  if (removed.size === 0) return [];
  const lastKept = list.items.findLastIndex((_, index) => !removed.has(index));
  const last = list.items[lastKept];
  // The comma after a hole is what makes it an element.
  const keepsComma = commaAfter(text, list, list.items.at(-1)!) !== undefined || last?.start === last?.end;
  const ranges = list.items.flatMap((item, index): Range[] => {
    const comma = commaAfter(text, list, item);
    const commaRange = comma === undefined ? [] : [{ start: comma, end: comma + 1 }];
    if (!removed.has(index)) return index === lastKept && !keepsComma ? commaRange : [];
    const end = list.commas ? endWithComments(text, item) : item.end;
    const isTight = comma !== undefined && /^[ \t]*$/.test(text.slice(end, comma));
    const whole = { start: item.start, end: isTight ? comma + 1 : end };
    const ownsLines = startsLine(text, item.start) && endAfterComments(text, whole.end) !== undefined;
    if (ownsLines || index < lastKept) return [removalOf(text, whole), ...commaRange];
    // A closing bracket on the last item's line moves up to the item that is last now.
    const closesUp = last && index === lastKept + 1 && endAfterComments(text, list.items.at(-1)!.end) === undefined;
    const slot = slotStart(text, list, index);
    const start = closesUp && text.slice(slot, item.start).trim() === '' ? slot : blanksBefore(text, item.start);
    return [{ start: Math.max(list.start, start), end: whole.end }, ...commaRange];
  });
  const splices = deletions(wholeLines(text, ranges).map((range) => withSpareBlankLine(text, range, list, last)));
  if (last) return splices;
  const rest = splices.map(({ end }, index) => text.slice(end, splices[index + 1]?.start ?? list.end));
  const isBare = (text.slice(list.start, splices[0]!.start) + rest.join('')).trim() === '';
  return isBare && '{[(<'.includes(text[list.start - 1] ?? '\0') ? deletions([list]) : splices;
}

/** Removed lines take a blank line along that would be left doubled, first or last in the list. */
function withSpareBlankLine(text: string, range: Range, list: List, lastKept: Range | undefined): Range {
  const { start, end } = range;
  if (text[start - 1] !== '\n' || text[end - 1] !== '\n') return range;
  const above = lineStart(text, start - 1);
  const below = matchAt(/[ \t]*\r?\n/y, text, end);
  if (text.slice(above, start).trim() === '') {
    return below || !lastKept || lastKept.end <= start ? { start: above, end } : range;
  }
  const isFirst = above < list.start && endAfterComments(text, list.start) !== undefined;
  return isFirst ? { start, end: end + below.length } : range;
}

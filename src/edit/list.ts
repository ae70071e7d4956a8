import type { Range } from '../syntax/script.js';
import {
  type Splice,
  blanksBefore,
  deletions,
  endAfterComments,
  indentationAt,
  indentationUnit,
  lineEndingAt,
  matchAt,
  removalOf,
  startsLine,
} from './text.js';

/** Items between brackets. `start` and `end` bound what lies inside the brackets. */
export interface List extends Range {
  items: Range[];
  /** False for statements, class members and JSX attributes. */
  commas: boolean;
}

/** What to put around a new item, and where. `comma` is one that the item before it lacked. */
export interface Insertion extends Range {
  before: string;
  after: string;
  /** The indentation of the line that the item starts on. */
  indentation: string;
  comma?: Splice;
}

const TRIVIA = /(?:\s+|\/\*[^]*?\*\/|\/\/.*)*/y;

/** The offset of the comma after an item. */
function commaAfter(text: string, list: List, item: Range): number | undefined {
  const next = item.end + matchAt(TRIVIA, text, item.end).length;
  return list.commas && next < list.end && text[next] === ',' ? next : undefined;
}

/** Makes room for an item at `index`, in the layout that the list has. */
export function planInsertion(text: string, list: List, index: number): Insertion {
  if (list.items.length === 0) return intoEmpty(text, list);
  const [previous, next] = [list.items[index - 1], list.items[index]];
  const comma = previous && commaAfter(text, list, previous);
  const separator = list.commas ? ',' : '';
  const anchor = !previous ? list.start : comma === undefined ? previous.end : comma + 1;
  const model = next ?? previous!;
  const lineEnd = startsLine(text, model.start) ? endAfterComments(text, anchor) : undefined;
  const indentation = indentationAt(text, model.start);
  if (lineEnd !== undefined) {
    const before = lineEndingAt(text, lineEnd) + indentation;
    if (next || comma !== undefined) return { ...at(lineEnd), before, after: separator, indentation };
    if (lineEnd === anchor) return { ...at(lineEnd), before: separator + before, after: '', indentation };
    return { ...at(lineEnd), before, after: '', indentation, comma: { ...at(anchor), text: separator } };
  }
  if (!next) return { ...at(previous!.end), before: `${separator} `, after: '', indentation };
  // A comment just before the next item is about that item, so the new one goes before both.
  const start = anchor + matchAt(/\s*/y, text, anchor).length;
  return { ...at(Math.min(start, next.start)), before: '', after: `${separator} `, indentation };
}

function intoEmpty(text: string, { start, end }: List): Insertion {
  const inside = text.slice(start, end);
  const outer = indentationAt(text, start);
  const kept = start + inside.trimEnd().length;
  if (inside.includes('\n')) {
    const indentation = outer + indentationUnit(text);
    return { ...at(kept), before: lineEndingAt(text, start) + indentation, after: '', indentation };
  }
  const padding = text[start - 1] === '{' ? ' ' : '';
  return { start: kept, end, before: kept > start ? ' ' : padding, after: padding, indentation: outer };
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

/** The splices that take items out. A comment on a removed item's own line goes with it; all others stay. */
export function removeFromList(text: string, list: List, indices: Iterable<number>): Splice[] {
  const removed = new Set(indices);
  const lastKept = list.items.findLastIndex((_, index) => !removed.has(index));
  const hasTrailingComma = list.items.length > 0 && commaAfter(text, list, list.items.at(-1)!) !== undefined;
  const ranges = list.items.flatMap((item, index): Range[] => {
    const comma = commaAfter(text, list, item);
    const commaRange = comma === undefined ? [] : [{ start: comma, end: comma + 1 }];
    if (!removed.has(index)) return index === lastKept && !hasTrailingComma ? commaRange : [];
    const isTight = comma !== undefined && text.slice(item.end, comma).trim() === '';
    const whole = { start: item.start, end: isTight ? comma + 1 : item.end };
    const ownsLines = startsLine(text, item.start) && endAfterComments(text, whole.end) !== undefined;
    if (ownsLines || index < lastKept) return [removalOf(text, whole), ...commaRange];
    return [{ start: Math.max(list.start, blanksBefore(text, item.start)), end: whole.end }, ...commaRange];
  });
  const splices = deletions(ranges);
  if (lastKept >= 0 || removed.size === 0) return splices;
  const rest = splices.map(({ end }, index) => text.slice(end, splices[index + 1]?.start ?? list.end));
  const isBare = (text.slice(list.start, splices[0]!.start) + rest.join('')).trim() === '';
  return isBare && '{[(<'.includes(text[list.start - 1] ?? '\0') ? deletions([list]) : splices;
}

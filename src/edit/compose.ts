import { type Range, contains } from '../syntax/script.js';
import type { Splice } from './text.js';

/** Original text that an edit keeps, with the edits inside it applied. */
export interface Kept extends Range {
  transform?: (text: string) => string;
}

export type Part = string | Kept;

export interface QueuedEdit extends Range {
  parts: Part[];
  /** For an insertion: the code that it belongs to, and so moves or goes with. */
  owner?: Range;
}

/** Two edits that cannot both be made. */
export class Clash extends Error {
  constructor(readonly offset: number) {
    super('two edits change the same code in different ways');
  }
}

interface Nested extends QueuedEdit {
  inside: Nested[];
}

/**
 * Turns edits that may lie inside one another into splices that do not overlap. An edit inside kept text is applied
 * there; one inside text that is removed or rearranged away goes with it; any other overlap is a `Clash`.
 */
export function compose(text: string, edits: QueuedEdit[]): Splice[] {
  const render = ({ parts, inside }: Nested): string =>
    parts.map((part) => (typeof part === 'string' ? part : renderKept(part, inside))).join('');
  const renderKept = (kept: Kept, candidates: Nested[]): string => {
    let [result, position] = ['', kept.start];
    for (const edit of within(kept, candidates)) {
      result += text.slice(position, edit.start) + render(edit);
      position = edit.end;
    }
    result += text.slice(position, kept.end);
    return kept.transform?.(result) ?? result;
  };
  const top = nest(edits);
  // Text that is kept from outside an edit's own range takes its edits from wherever they are.
  for (const edit of flatten(top)) {
    const borrowed = edit.parts.filter((part): part is Kept => typeof part !== 'string' && !contains(edit, part));
    edit.parts = edit.parts.map((part) => (borrowed.includes(part as Kept) ? renderKept(part as Kept, top) : part));
  }
  return top.map((edit) => ({ start: edit.start, end: edit.end, text: render(edit) }));
}

function flatten(edits: Nested[]): Nested[] {
  return edits.flatMap((edit) => [...flatten(edit.inside), edit]);
}

/** The outermost edits that lie in a kept range. */
function within(range: Range, edits: Nested[]): Nested[] {
  return edits.flatMap((edit) => {
    if (edit.end < range.start || edit.start > range.end) return [];
    if (holds(range, edit) && !(isRemoval(edit) && edit.start === range.start && edit.end === range.end)) return [edit];
    if (contains(edit, range)) return within(range, edit.inside);
    if (edit.end === range.start || edit.start === range.end) return [];
    throw new Clash(edit.start);
  });
}

/** An insertion at the very edge of a range is inside it only if it belongs to something inside. */
function holds(range: Range, edit: QueuedEdit): boolean {
  if (edit.start < edit.end) return contains(range, edit);
  return edit.owner ? contains(range, edit.owner) : range.start < edit.start && edit.end < range.end;
}

function isRemoval({ parts }: QueuedEdit): boolean {
  return parts.every((part) => part === '');
}

function keepsSomething({ parts }: QueuedEdit): boolean {
  return parts.some((part) => typeof part !== 'string');
}

function nest(edits: QueuedEdit[]): Nested[] {
  const distinct = new Map(edits.map((edit) => [JSON.stringify([edit.start, edit.end, edit.parts]), edit]));
  const all = [...distinct.values()].map((edit): Nested => ({ ...edit, inside: [] }));
  const wrapsItself = (edit: QueuedEdit): boolean =>
    edit.parts.some((part) => typeof part !== 'string' && contains(part, edit));
  const rank = (edit: QueuedEdit): number => (isRemoval(edit) ? 0 : wrapsItself(edit) ? 1 : 2);
  const top: Nested[] = [];
  const open: Nested[] = [];
  const ranged = all.filter(({ start, end }) => start < end);
  for (const edit of ranged.sort((a, b) => a.start - b.start || b.end - a.end || rank(a) - rank(b))) {
    while (open.length > 0 && open.at(-1)!.end <= edit.start) open.pop();
    const around = open.at(-1);
    if (around && !canHold(around, edit, rank(around))) throw new Clash(edit.start);
    (around?.inside ?? top).push(edit);
    open.push(edit);
  }
  const place = (edit: Nested, level: Nested[]): Nested[] => {
    const around = neighbours(level, edit.start).find((other) => holds(other, edit));
    if (around && !isRemoval(around) && !keepsSomething(around) && around.start < edit.start && edit.end < around.end) {
      throw new Clash(edit.start);
    }
    const isBeside = around && !isRemoval(around) && !keepsSomething(around);
    const isAtEdge = around && isRemoval(around) && edit.owner?.start === around.start && edit.owner.end === around.end;
    return around && !isBeside && !isAtEdge ? place(edit, around.inside) : level;
  };
  const insertions = all.filter(({ start, end }) => start === end).map((edit) => [edit, place(edit, top)] as const);
  for (const [edit, level] of insertions) level.push(edit);
  for (const level of new Set(insertions.map(([, level]) => level)))
    level.sort((a, b) => a.start - b.start || a.end - b.end || sideOf(a) - sideOf(b));
  return top;
}

function canHold(around: QueuedEdit, edit: QueuedEdit, rank: number): boolean {
  if (edit.end > around.end) return false;
  if (edit.start === around.start && edit.end === around.end) return rank < 2;
  return isRemoval(around) || keepsSomething(around);
}

/** At one offset: what closes an inner node, then an outer one; then what opens an outer node, then an inner one. */
function sideOf({ start, owner }: QueuedEdit): number {
  if (!owner) return 0;
  const size = owner.end - owner.start + 1;
  return owner.end === start ? -1 / size : 1 / size;
}

/** The edits of a sorted level that touch an offset. */
function neighbours(level: Nested[], offset: number): Nested[] {
  let [low, high] = [0, level.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (level[middle]!.end < offset) low = middle + 1;
    else high = middle;
  }
  return level.slice(low, low + 2);
}

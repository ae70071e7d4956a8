import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { isIgnored, isIgnoredAt } from '../syntax/ignore-comments.js';
import { type Range, type Script, rangeOf } from '../syntax/script.js';
import { type QueuedEdit, compose } from './compose.js';
import { planInsertion, removeFromList } from './list.js';
import { itemsOf, listOf, siblingsOf, takesCommas } from './node-list.js';
import { type AnyCode, toParts } from './parts.js';
import { keptApart, removeStatements, separateNeighbours } from './statements.js';
import { type Splice, lineEndingAt } from './text.js';

interface ListEdits {
  owner: ts.Node;
  removed: Set<ts.Node>;
  inserted: { index: number; code: AnyCode }[];
}

/** The edits queued for one version of one file. Those on a line that an ignore comment covers are dropped. */
export class FileEdits {
  readonly #edits: QueuedEdit[] = [];
  readonly #lists = new Map<ts.NodeArray<ts.Node>, ListEdits>();

  constructor(readonly script: Script) {}

  replace(range: Range, code: AnyCode): void {
    if (isIgnoredAt(this.script, range.start)) return;
    const parts = toParts(code, { script: this.script, offset: range.start });
    this.#edits.push({ start: range.start, end: range.end, parts });
  }

  insert(owner: Range, side: 'start' | 'end', code: AnyCode): void {
    if (isIgnoredAt(this.script, owner.start)) return;
    const parts = toParts(code, { script: this.script, offset: owner.start });
    this.#edits.push({ start: owner[side], end: owner[side], parts, owner });
  }

  /** Removes a node, with its comma or its line if it is an item of a list. */
  remove(node: ts.Node): void {
    if (isIgnored(node)) return;
    const siblings = siblingsOf(node);
    if (siblings) this.#list(node.parent, siblings).removed.add(node);
    // A statement that is the whole body of an `if` or a loop has to leave one behind.
    else this.replace(rangeOf(node), ts.isStatement(node) ? '{}' : '');
  }

  /** Adds an item to a node's main list, before the item now at `index`. */
  insertInto(owner: ts.Node, code: AnyCode, index = Infinity): void {
    const items = itemsOf(owner);
    if (!items) throw new TypeError(`A ${ts.SyntaxKind[owner.kind]} has no list to insert into.`);
    if (!isIgnored(owner)) this.#list(owner, items).inserted.push({ index: Math.min(index, items.length), code });
  }

  /** All edits as splices of the file's text. Throws a `Clash` if two cannot both be made. */
  splices(): Splice[] {
    const ofLists = [...this.#lists].flatMap(([items, edits]) => editList(this.script, items, edits));
    return compose(this.script.text, [...this.#edits, ...ofLists]).map((splice) => keptApart(this.script, splice));
  }

  #list(owner: ts.Node, items: ts.NodeArray<ts.Node>): ListEdits {
    return remember(this.#lists, items, () => ({ owner, removed: new Set(), inserted: [] }));
  }
}

/** The edits that take items out of a list and put others in. */
export function editList(script: Script, items: ts.NodeArray<ts.Node>, edits: ListEdits): QueuedEdit[] {
  const asEdit = ({ start, end, text }: Splice): QueuedEdit => ({ start, end, parts: [text] });
  const list = listOf(items, script.file, takesCommas(edits.owner, items));
  const removed = new Set(edits.removed);
  const separated = (codes: AnyCode[], offset: number, separator: string, indentation?: string): QueuedEdit['parts'] =>
    codes.flatMap((code, index) => [index ? separator : '', ...toParts(code, { script, offset, indentation })]);
  const byIndex = new Map<number, AnyCode[]>();
  for (const { index, code } of edits.inserted) remember(byIndex, index, () => []).push(code);
  const insertions = [...byIndex].flatMap(([index, codes]): QueuedEdit[] => {
    const { start, end, before, after, indentation, comma } = planInsertion(script.text, list, index);
    const gap = before.includes('\n') ? lineEndingAt(script.text, start) + indentation : ' ';
    const parts = separated(codes, start, (list.commas ? ',' : '') + gap, indentation);
    // Next to a removed item, the new one takes its place, and so the commas stay right.
    const vacant = [items[index], items[index - 1]].find((item) => item && removed.has(item));
    if (vacant && removed.delete(vacant)) return [{ ...rangeOf(vacant), parts: [...parts, { start, end: start }] }];
    const isBare = ts.isJsxOpeningLikeElement(edits.owner) && items.length === 0;
    const added = isBare
      ? { start: list.start, end: list.start, parts: [' ', ...parts] }
      : { start, end, parts: [before, ...parts, after] };
    return [...(comma ? [asEdit(comma)] : []), added];
  });
  const indices = items.flatMap((item, index) => (removed.has(item) ? [index] : []));
  const removals = ts.isSourceFile(edits.owner)
    ? removeStatements(script, [...removed])
    : removeFromList(script.text, list, indices);
  return [...insertions, ...[...removals, ...separateNeighbours(script, items, removed)].map(asEdit)];
}

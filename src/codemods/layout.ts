import { ts } from 'ts-morph';
import { type Insertion, planInsertion, removeFromList } from '../edit/list.js';
import { styleOf } from '../edit/style.js';
import {
  type Splice,
  endAfterComments,
  indentationAt,
  lineEndingAt,
  removalOf,
  startsLine,
  wholeLines,
} from '../edit/text.js';
import type { Range, Script } from '../syntax/script.js';
import { type Collection, takesSemicolon } from './collection.js';
import { type Snippet, printSnippet } from './snippet.js';

/** New elements on their way into a list. */
export interface Addition {
  snippet: Snippet;
  elements: ts.Node[];
  /** End them with a semicolon even in a file that leaves those out. */
  isGuarded: boolean;
}

export function insertionSplices(script: Script, collection: Collection, index: number, addition: Addition): Splice[] {
  const { text } = script;
  const { kind, list } = collection;
  const { file, range } = addition.snippet;
  const opens = !list.commas || file.text.slice(range.start, range.end).includes('\n');
  const spaced = kind === 'class members' && isSpaced(text, collection, index, addition.elements);
  const room =
    kind === 'decorators'
      ? roomForDecorator(text, collection, index)
      : planInsertion(text, { ...list, opens, spaced }, index);
  return [...(room.comma ? [room.comma] : []), fill(script, collection, room, addition)];
}

export function removalSplices({ text }: Script, collection: Collection, indices: number[]): Splice[] {
  const { kind, list } = collection;
  if (kind === 'decorators')
    return wholeLines(
      text,
      indices.map((index) => removalOf(text, list.items[index]!)),
    );
  const items = list.items.map((item, index) => (indices.includes(index) ? withJsDoc(collection, index) : item));
  return removeFromList(text, { ...list, items }, indices);
}

/** The splice that puts new elements in the place of one. Its doc comment stays unless they bring their own. */
export function replacementSplice(script: Script, collection: Collection, index: number, addition: Addition): Splice {
  const { file, range } = addition.snippet;
  const item = file.text.startsWith('/**', range.start) ? withJsDoc(collection, index) : collection.list.items[index]!;
  const after = collection.list.commas && script.text[item.end] === ',' ? ',' : '';
  const indentation = indentationAt(script.text, item.start);
  const room = { start: item.start, end: item.end + after.length, before: '', after, indentation };
  return fill(script, collection, room, addition);
}

function withJsDoc({ elements, list }: Collection, index: number): Range {
  const [node, item] = [elements[index]!, list.items[index]!];
  const { text } = node.getSourceFile();
  const doc = ts.getLeadingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith('/**', pos));
  return doc && doc.pos < item.start && !/\n\s*\n/.test(text.slice(doc.end, item.start))
    ? { ...item, start: doc.pos }
    : item;
}

function fill(script: Script, collection: Collection, room: Insertion, addition: Addition): Splice {
  const { text } = script;
  const { start, end, before, after, indentation } = room;
  const layout = { text, offset: start, indentation, commas: collection.list.commas };
  const { code, comment } = printSnippet(addition.snippet, addition.elements, layout);
  const [, comma = '', rest = ''] = /^(,?)([^]*)$/.exec(after)!;
  const endsLine = /^\r?\n/.test(rest) || endAfterComments(text, end) === end;
  // A line comment must not swallow what follows it.
  const tail = /\/\/.*$/.test(comment) && !endsLine ? lineEndingAt(text, start) + indentation : rest;
  const semicolon = needsSemicolon(script, collection, addition) ? ';' : '';
  return { start, end, text: before + code + semicolon + comma + comment + tail };
}

function needsSemicolon({ file }: Script, { kind, list, elements }: Collection, addition: Addition): boolean {
  const last = addition.elements.at(-1);
  if (list.commas || kind === 'decorators' || !last || !takesSemicolon(last) || last.getText().endsWith(';'))
    return false;
  const ends = list.items.filter((_, index) => takesSemicolon(elements[index]!)).map(({ end }) => file.text[end - 1]);
  return addition.isGuarded || (ends.length > 0 ? ends.includes(';') : styleOf(file).semicolon !== '');
}

/** A member is set apart as its neighbours are. Next to a lone one, it is if either has a body. */
function isSpaced(text: string, { list, elements }: Collection, index: number, added: ts.Node[]): boolean {
  if (elements.length < 2) return [...elements, ...added].some((member) => !takesSemicolon(member));
  const second = Math.max(1, Math.min(index, elements.length - 1));
  const hasBlank = /\n\s*\n/.test(text.slice(list.items[second - 1]!.end, list.items[second]!.start));
  const neighbours = elements.slice(Math.max(0, index - 1), index + 1);
  const isInside = neighbours.length === 2;
  if (isInside) return hasBlank;
  // At either end, a method stands apart from fields, and a field joins them.
  const isAmongFields = [elements[second - 1]!, elements[second]!].every(takesSemicolon);
  const areFields = [...neighbours, ...added].every(takesSemicolon);
  return isAmongFields ? hasBlank || !areFields : hasBlank && !areFields;
}

/** A decorator gets a line of its own if its neighbour has one, or is the first of a class or method that starts one. */
function roomForDecorator(text: string, { list, owner }: Collection, index: number): Insertion {
  const start = list.items[index]?.start ?? list.end;
  const model = list.items[index] ?? list.items.at(-1);
  const ownsLine = model ? endAfterComments(text, model.end) !== undefined : !ts.isParameter(owner);
  const indentation = indentationAt(text, start);
  const after = ownsLine && startsLine(text, start) ? lineEndingAt(text, start) + indentation : ' ';
  return { start, end: start, before: '', after, indentation };
}

import { createWrappedNode, ts } from 'ts-morph';
import { ExpectedError } from '../errors.js';
import { keyOf } from '../syntax/nodes.js';
import { descendants } from '../syntax/search.js';
import { namesOf } from './identity.js';
import type { CollectionIndex, FindElement, InsertPosition, Selection } from './options.js';
import { MissingTarget } from './source.js';

type Elements = readonly ts.Node[];

/** The index that a new element gets. */
export function insertionIndex(elements: Elements, position: InsertPosition = {}): number {
  const { index = 'start', findElement, relative } = position;
  const side = relative === 'after' ? 1 : 0;
  const found = findElement === undefined ? undefined : find(elements, findElement);
  if (relative === 'end') return elements.length;
  if (found !== undefined) return found + side;
  if (elements.length === 0 || index === 'end' || index === 'last') return elements.length;
  if (typeof index !== 'number') return side;
  if (index >= 0 && index < elements.length) return index + side;
  throw new ExpectedError(
    `insert.index ${index} is out of range: the elements are 0 to ${elements.length - 1}.`,
    "Use 'end' to append.",
  );
}

/** The elements to remove or replace. */
export function select(elements: Elements, selection: Selection = {}): ts.Node[] {
  const { index = 'start', findElement, relative, between } = selection;
  if (elements.length === 0) throw new MissingTarget('element in the list');
  if (between) {
    const locate = (end: CollectionIndex | FindElement): number =>
      isIndex(end) ? clamped(elements, end) : find(elements, end);
    const [first, last] = [locate(between.startPos ?? 'start'), locate(between.endPos ?? 'end')];
    if (first <= last) return elements.slice(first, last + 1);
    throw new ExpectedError(`between.startPos (element ${first}) lies after endPos (element ${last}).`, 'Swap them.');
  }
  const anchor = findElement === undefined ? clamped(elements, index) : find(elements, findElement);
  if (relative === 'before') return elements.slice(0, anchor);
  return relative === 'after' ? elements.slice(anchor + 1) : [elements[anchor]!];
}

function isIndex(value: CollectionIndex | FindElement): value is CollectionIndex {
  return typeof value === 'number' || ['start', 'first', 'end', 'last'].includes(value as string);
}

function clamped({ length }: Elements, index: CollectionIndex): number {
  if (typeof index === 'number') return Math.max(0, Math.min(index, length - 1));
  return index === 'end' || index === 'last' ? length - 1 : 0;
}

/** An element that goes by the identifier comes before one that only holds it. */
function find(elements: Elements, finder: FindElement): number {
  const isWanted = (node: ts.Node): node is ts.Node => ts.isMemberName(node) && keyOf(node) === finder;
  const tests: ((element: ts.Node) => unknown)[] =
    typeof finder === 'string'
      ? [(element) => namesOf(element).includes(finder), (element) => descendants(element, isWanted).length]
      : [(element) => finder(createWrappedNode(element))];
  for (const test of tests) {
    const index = elements.findIndex(test);
    if (index >= 0) return index;
  }
  throw new MissingTarget(typeof finder === 'string' ? `element that holds ${finder}` : 'element that passes the test');
}

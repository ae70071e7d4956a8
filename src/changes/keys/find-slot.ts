import { ts } from 'ts-morph';
import { canReorder } from '../../syntax/effects.js';
import { inner, outer } from '../../syntax/nodes.js';
import { isLiveImport } from '../../usages/definitions.js';
import { findKeyPath } from '../../usages/key-paths.js';
import { OBJECT } from '../../usages/option-keys.js';
import type { ChangeContext } from '../change-context.js';
import { Obstacle } from '../obstacle.js';
import { keyText, propsOf, valueNode } from '../rewrite/shape.js';
import { Drafts, type Slot } from './drafts.js';

/** A key on its way from one path to another, in the objects that reach `sinks`. */
export interface Move {
  sinks: ts.Node[];
  property: ts.Node;
  from: string[];
  to: string[];
  /** The keys that move with it, and the index in their object at which they are gathered. */
  beside?: ts.Node[];
  index?: number;
}

/** What is spread into an object. */
export function spreadsOf(object: ts.Node): ts.Node[] {
  return propsOf(object)!.flatMap((item) =>
    ts.isSpreadAssignment(item) || ts.isJsxSpreadAttribute(item) ? item.expression : [],
  );
}

/** Where a key goes, with the keys that are still to be made there. Throws the `Obstacle` to the move. */
export function findSlot(
  { sinks, property, from, to, beside = [property], index }: Move,
  context: ChangeContext,
): { slot: Slot; path: string[] } {
  const { finder } = context;
  let shared = 0;
  while (shared < Math.min(from.length, to.length) - 1 && from[shared] === to[shared]) shared++;
  const way = [property];
  while (way.length < from.length - shared) way.push(holderOf(way.at(-1)!.parent));
  const top = way.at(-1)!;
  for (const [level, item] of way.entries()) {
    if (finder.mayHold(spreadsOf(item.parent), from.at(-1 - level)!, { escapes: 'always' }))
      throw new Obstacle('This key would have to move away from a spread that may set it too.');
  }
  checkIsWhole(top.parent, sinks, to.slice(0, shared + 1), context);
  let slot: Slot = { owner: top.parent, index: index ?? propsOf(top.parent)!.indexOf(top) + Number(top !== property) };
  let path = to.slice(shared);
  for (; ; path = path.slice(1)) {
    const key = path[0]!;
    if (finder.mayHold(spreadsOf(slot.owner), key, { escapes: 'always' }))
      throw new Obstacle(`A spread here may bring ${key} as well.`);
    const existing = propsOf(slot.owner)!.find((item) => keyText(item) === key && !beside.includes(item));
    if (!existing) break;
    const object = inner(valueNode(existing));
    if (path.length === 1) throw new Obstacle(`${key} is set here as well.`);
    if (!ts.isObjectLiteralExpression(object)) throw new Obstacle(`${key} is made elsewhere.`);
    slot = { owner: object, index: object.pos < property.pos ? object.properties.length : 0 };
  }
  const drafts = Drafts.of(context);
  if (drafts.isTaken(slot, path)) throw new Obstacle(`Another key becomes ${to.at(-1)} as well.`);
  const items = propsOf(slot.owner)!;
  const crossed = itemsBetween(property, items[drafts.indexFor(slot, path)]?.pos ?? items.end, top.parent);
  checkCrossing(
    property,
    crossed.filter((item) => !beside.includes(item)),
    context,
  );
  return { slot, path };
}

/** The property or prop that an object literal is given to. */
function holderOf(object: ts.Node): ts.Node {
  const { parent } = outer(object);
  const holder = ts.isJsxExpression(parent) ? parent.parent : parent;
  if (!ts.isPropertyAssignment(holder) && !ts.isJsxAttribute(holder))
    throw new Obstacle('This object is written apart from the one that holds it.');
  return holder;
}

/** An object that is spread into another cannot tell by itself whether a key is free. */
function checkIsWhole(object: ts.Node, sinks: ts.Node[], path: string[], { finder }: ChangeContext): void {
  const { codebase } = finder.scope;
  if (
    sinks.some((sink) => inner(sink) === object) ||
    findKeyPath(codebase, sinks, [...path.slice(0, -1), OBJECT]).own.includes(object)
  )
    return;
  const { own, shared, opaque } = findKeyPath(codebase, sinks, path);
  if (opaque.length > 0 || [...own, ...shared].some(({ parent }) => parent !== object))
    throw new Obstacle(`This object is spread into one that may have ${path.at(-1)} as well.`);
}

/** The properties inside an object that lie between one of them and an offset. */
function itemsBetween(property: ts.Node, offset: number, object: ts.Node): ts.Node[] {
  const [start, end] = offset <= property.pos ? [offset, property.pos] : [property.end, offset];
  return (propsOf(object) ?? []).flatMap((item) =>
    start <= item.pos && item.end <= end
      ? item
      : item === property
        ? []
        : itemsBetween(property, offset, inner(valueNode(item))),
  );
}

/** Refuses a move past a spread, or past a value whose evaluation does not commute with the key's own. */
function checkCrossing(property: ts.Node, crossed: ts.Node[], { finder }: ChangeContext): void {
  const isLive = (name: ts.Identifier): boolean => isLiveImport(finder.scope.codebase, name);
  for (const other of crossed) {
    if (keyText(other) === undefined) throw new Obstacle('This key would have to move across a spread.');
    if (!canReorder(valueNode(property), valueNode(other), isLive))
      throw new Obstacle('These values may have effects, whose order would change.');
  }
}

import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { keyOf, parametersOf } from '../../syntax/nodes.js';
import { findOptionKeys, propertyValue } from '../../usages/option-keys.js';
import { ITEM } from '../../usages/progress.js';
import { cutShort } from '../../wording.js';
import { type Item, hasLost } from '../api/item.js';
import { type Pair, isNewlyDeprecated } from '../api/pair.js';
import { inSentence, withNote } from '../subjects.js';
import type { Search } from './search.js';
import { accepts, knownOf } from './values.js';

const MAX_DEPTH = 5;

/** Where a value is given to the package. */
export interface Slot {
  pair: Pair;
  /** What it is given to. */
  subject: string;
  noun: 'option' | 'prop';
  depth: number;
}

/** Checks what is inside an argument: its keys and their values, its items, or what it does with its parameters. */
export function checkArgument(search: Search, argument: ts.Node, slot: Slot): void {
  if (slot.depth > MAX_DEPTH) return;
  const { pair } = slot;
  const known = knownOf(search.usages.session, argument);
  const node = known?.node;
  const into = (old: Item | undefined, next: Item | undefined): Slot | undefined =>
    old && next && { ...slot, pair: { old, next }, noun: 'option', depth: slot.depth + 1 };
  if (known?.kind === 'function') {
    for (const [index, parameter] of parametersOf(node as ts.SignatureDeclaration).entries()) {
      const [old, next] = [pair.old.parameter(index), pair.next.parameter(index)];
      if (old && next && !parameter.dotDotDotToken) search.checkParameter(parameter, { old, next });
    }
  } else if (node && ts.isArrayLiteralExpression(node)) {
    const items = into(pair.old.child(ITEM), pair.next.child(ITEM));
    for (const element of items ? node.elements : []) checkArgument(search, element, items!);
  } else if (!known || known.kind === 'object') {
    checkKeys(search, argument, slot);
    const properties = node ? (node as ts.ObjectLiteralExpression | ts.JsxAttributes).properties : [];
    for (const property of properties) {
      const key = keyOf(property.name);
      const inner = key === undefined ? undefined : into(pair.old.child(key), pair.next.child(key));
      if (!inner) continue;
      const value = propertyValue(property);
      const given = knownOf(search.usages.session, value);
      if (accepts(inner.pair.old, given) && !accepts(inner.pair.next, given)) {
        const message = `The ${slot.noun} ${key} of ${inSentence(slot.subject)} does not take this value in ${search.version}.`;
        search.breaks.add(property.name!, 'changed', `${message} It takes ${formatType(inner.pair.next)}.`);
      } else checkArgument(search, value, inner);
    }
    if (node && properties.every(({ name }) => keyOf(name) !== undefined)) checkRequired(search, node, slot);
  }
}

function formatType({ checker, types }: Item): string {
  const text = [...new Set(types.map((type) => checker.typeToString(checker.getNonNullableType(type))))].join(' | ');
  return cutShort(text, 120);
}

const changedKeys = new WeakMap<Item, WeakMap<Item, string[]>>();

/** The keys that the new version has dropped or deprecated. */
function changedKeysOf({ old, next }: Pair): string[] {
  const isChanged = (key: string): boolean => {
    const [before, after] = [old.child(key), next.child(key)];
    return !!before && (after ? isNewlyDeprecated({ old: before, next: after }) : hasLost(old, next, key));
  };
  const byNext = remember(changedKeys, old, () => new WeakMap());
  return remember(byNext, next, () => old.names.filter(isChanged));
}

function checkKeys({ usages, breaks, version }: Search, argument: ts.Node, { pair, subject, noun }: Slot): void {
  for (const key of changedKeysOf(pair)) {
    const { own, shared } = findOptionKeys(usages.session, [argument], key);
    const kept = pair.next.child(key);
    const message = withNote(
      `The ${noun} ${key} of ${inSentence(subject)} is ${kept ? 'deprecated' : 'removed'} in ${version}.`,
      (kept ?? pair.old.child(key)!).note,
    );
    for (const property of [...own, ...shared])
      breaks.add((property as ts.NamedDeclaration).name ?? property, kept ? 'deprecated' : 'removed', message);
  }
}

function checkRequired({ breaks, version }: Search, object: ts.Node, { pair, subject, noun }: Slot): void {
  const given = (object as ts.ObjectLiteralExpression).properties.map(({ name }) => keyOf(name));
  const isJsx = ts.isJsxAttributes(object);
  const lacks = (item: Item): string[] =>
    item.requiredNames.filter((name) => !given.includes(name) && !(isJsx && name === 'children'));
  const missing = lacks(pair.next);
  if (missing.length === 0 || lacks(pair.old).length > 0) return;
  breaks.add(
    isJsx ? object.parent.tagName : object,
    'changed',
    `${subject} needs the ${noun}${missing.length > 1 ? 's' : ''} ${missing.join(', ')} in ${version}.`,
  );
}

import { ts } from 'ts-morph';
import { assignedTo } from '../syntax/nodes.js';
import type { Codebase } from './codebase.js';
import { type OptionKeys, findOptionKeys, propertyValue } from './option-keys.js';
import { ITEM } from './progress.js';

/** As `findOptionKeys`, for a key that lies deeper. It is only the caller's own if each key on the way to it is. */
export function findKeyPath(codebase: Codebase, sinks: ts.Node[], path: readonly string[]): OptionKeys {
  const valuesOf = (properties: ts.Node[]): ts.Node[] =>
    properties.map((node) => (ts.isExpression(node) ? assignedTo(node) : propertyValue(node)));
  let found: OptionKeys | undefined;
  // The items of an array are searched with it.
  for (const key of path.filter((step) => step !== ITEM)) {
    const own = findOptionKeys(codebase, found ? valuesOf(found.own) : sinks, key);
    const shared = findOptionKeys(codebase, valuesOf(found?.shared ?? []), key);
    found = {
      own: own.own.filter((node) => ![...shared.own, ...shared.shared].includes(node)),
      shared: [...own.shared, ...shared.own, ...shared.shared],
      opaque: [...(found?.opaque ?? []), ...own.opaque, ...shared.opaque],
    };
  }
  return found!;
}

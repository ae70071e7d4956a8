import type { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { CALL } from '../../usages/progress.js';
import { isAssigned } from '../api/api.js';
import { type Item, hasLost } from '../api/item.js';
import { type Apis, type Pair, isNewlyDeprecated, stepInto } from '../api/pair.js';
import { type Replacement, findReplacement } from './replacement.js';
import { describeSignatureChange } from './signature-change.js';

/** A name that the new version has dropped or deprecated. */
export interface NameDifference {
  kind: 'removed' | 'deprecated';
  subpath: string;
  /** The path of what has the name; for an option, of what takes it. */
  path: string[];
  name: string;
  /** For an option or a prop: the argument that it is a key of. */
  argument?: number;
  isProp?: boolean;
  owner: Pair | undefined;
  old: Item;
  note: string | undefined;
  replacement: Replacement;
}

export type Difference = NameDifference | { kind: 'changed'; subpath: string; path: string[]; how: string };

interface Place {
  subpath: string;
  path: string[];
  pair: Pair;
}

/**
 * A member can be reached by endless paths. It is compared at all that the project takes, and at a few that are `NEAR` an
 * export; failing those, at the shortest.
 */
const NEAR = 2;
const MAX_PATHS = 4;
const MAX_STEPS = 6;

/** Everything that the old API has and the new one has not, or has in another form. */
export function findDifferences(apis: Apis, isUsed: (subpath: string, path: string[]) => boolean): Difference[] {
  const differences: Difference[] = [];
  const queue: Place[] = [];
  const visits = new Map<string, number>();
  const ids = new Map<object, number>();
  const compared = new Set<ts.Node>();

  function compareName(
    place: Omit<NameDifference, 'kind' | 'note' | 'replacement'>,
    next: Item | undefined,
  ): Item | undefined {
    if (next && !isNewlyDeprecated({ old: place.old, next })) return next;
    const difference = { ...place, kind: next ? 'deprecated' : 'removed', note: (next ?? place.old).note } as const;
    const replacement = findReplacement(apis, difference);
    differences.push({ ...difference, replacement });
    return next ?? replacement.to?.item;
  }

  function compareOptions({ subpath, path, pair }: Place): void {
    const count = Math.max(0, ...pair.old.signatures.map(({ compiler }) => compiler.parameters.length));
    for (let argument = 0; argument < count; argument++) {
      const [old, next] = [pair.old.parameter(argument), pair.next.parameter(argument)];
      if (!old || !next || !isOptions(old)) continue;
      const isProp = argument === 0 && isComponent(path, pair.old);
      for (const name of old.names.filter((key) => next.child(key) ?? hasLost(old, next, key)))
        compareName(
          { subpath, path, name, argument, isProp, owner: { old, next }, old: old.child(name)! },
          next.child(name),
        );
    }
  }

  function isWorthEntering({ subpath, path, pair: { old } }: Place): boolean {
    if (path.length === 0 || isUsed(subpath, path)) return true;
    const idOf = (key: object): number => remember(ids, key, () => ids.size);
    const identify = (type: ts.Type): unknown =>
      type.isIntersection()
        ? type.types.map(identify)
        : [type, ...(type.aliasTypeArguments ?? [])].map((one) => idOf(one.aliasSymbol ?? one.symbol ?? one));
    const key = JSON.stringify(old.isType || !old.types.length ? idOf(old.target!) : old.shape.parts.map(identify));
    const visit = visits.set(key, (visits.get(key) ?? 0) + 1).get(key)!;
    return path.length < MAX_STEPS && visit <= (path.length <= NEAR ? MAX_PATHS : 1);
  }

  for (const [subpath, old] of apis.old.everything) {
    const next = apis.next.everything.get(subpath) ?? (apis.next.has(subpath) ? apis.next.module(subpath) : undefined);
    if (next) queue.push({ subpath, path: [], pair: { old, next, subpath } });
    for (const name of next || apis.next.has(subpath) ? [] : old.names)
      compareName({ subpath, path: [], name, owner: undefined, old: old.child(name)! }, undefined);
  }
  for (const place of queue) {
    const { subpath, path, pair } = place;
    if (path.length > 0) {
      const how = describeSignatureChange(pair);
      if (how) differences.push({ kind: 'changed', subpath, path, how });
      compareOptions(place);
    }
    if (!isWorthEntering(place)) continue;
    const isFar = path.length > NEAR && !isUsed(subpath, path);
    // By convention a member whose name starts with `_` is no part of the API.
    const isMeant = (step: string): boolean => path.length === 0 || step[0] !== '_' || isUsed(subpath, [...path, step]);
    for (const step of stepsFrom(place).filter(isMeant)) {
      const outcome = /^[^\s.()[\]*]+$|^\(\)$/.test(step) ? stepInto(pair, step) : undefined;
      if (!outcome || isShared(outcome.old, outcome.next)) continue;
      const { old } = outcome;
      const declaration = old.target?.declarations?.[0];
      if (declaration && isFar && compared.has(declaration)) continue;
      if (declaration) compared.add(declaration);
      const next =
        step === CALL ? outcome.next : compareName({ subpath, path, name: step, owner: pair, old }, outcome.next);
      if (next) queue.push({ subpath, path: [...path, step], pair: { old, next } });
    }
  }
  return differences;
}

/** Whether both versions have it from one file, which is then a third package's. */
function isShared(old: Item, next: Item | undefined): boolean {
  const declaration = old.target?.declarations?.[0];
  return declaration !== undefined && declaration === next?.target?.declarations?.[0];
}

/** Whether a parameter is written as an object literal, unlike an instance, a callback, or an object of methods alone. */
function isOptions(item: Item): boolean {
  if (item.signatures.length > 0 && item.names.length === 0) return false;
  const isMethod = (name: string): boolean =>
    item.requiredNames.includes(name) && item.child(name)!.signatures.length > 0;
  return !item.shape.parts.some((part) => part.isClass()) && !(item.names.length > 2 && item.names.every(isMethod));
}

/**
 * The steps to compare from a place. What `export =` gives is both the module and its default export. Its members count
 * as the module's, unless the new version has them on a default export of its own.
 */
function stepsFrom({ path, pair: { old, next } }: Place): string[] {
  if (path.length > 0) return [...(isAssigned(old) && next.symbol?.name !== 'default' ? [] : old.names), CALL];
  if (!isAssigned(old)) return old.names;
  const whole = next.child('default');
  return [
    'default',
    ...old.names.filter((name) => name !== 'default' && (!whole || next.child(name) || !old.child(name)!.isValue)),
  ];
}

function isComponent(path: string[], item: Item): boolean {
  const isClass = item.signatures.some(({ isConstructor }) => isConstructor);
  return /^[A-Z]/.test(path.at(-1)!) && (!isClass || item.child(CALL)?.child('render') !== undefined);
}

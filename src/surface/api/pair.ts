import { CALL, ITEM } from '../../usages/progress.js';
import { type Api, isEsModule } from './api.js';
import { type Item, hasLost } from './item.js';

/** The APIs on the two sides of an upgrade. */
export interface Apis {
  old: Api;
  next: Api;
}

/** One place in both versions. */
export interface Pair {
  old: Item;
  next: Item;
  /** For a module: its subpath. */
  subpath?: string;
}

/** What one step leads to: a place in both versions, or something that only the old one has. */
export type Outcome = Pair | { old: Item; next: undefined };

/** Takes a step in both versions. Undefined where the declarations cannot tell. */
export function stepInto(pair: Pair, step: string): Outcome | undefined {
  const [old, next] = [pair.old.child(step), pair.next.child(step)];
  if (step === 'default' && pair.subpath !== undefined && !(old && next)) {
    // A CommonJS module is its own default export.
    const isGone = !next && !pair.next.isOpen && (old !== undefined || isEsModule(pair.next));
    if (!old && isEsModule(pair.old)) return undefined;
    return isGone ? { old: old ?? pair.old, next: undefined } : { old: old ?? pair.old, next: next ?? pair.next };
  }
  if (old && next) return { old, next };
  const isName = step !== CALL && step !== ITEM && !/^\d+$/.test(step);
  return old && isName && hasLost(pair.old, pair.next, step) ? { old, next: undefined } : undefined;
}

export function modulePair({ old, next }: Apis, subpath: string): Pair | undefined {
  const [before, after] = [old.module(subpath), next.module(subpath)];
  return before && after && { old: before, next: after, subpath };
}

export function isNewlyDeprecated({ old, next }: Pair): boolean {
  return next.note !== undefined && old.note === undefined;
}

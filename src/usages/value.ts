import type { ts } from 'ts-morph';
import { CALL, ITEM, type Progress } from './progress.js';

/**
 * A place where a value meets others, such as the branches of `?:` or the calls of a function. Beyond it, the value is
 * certain only if every source turns out to be the library's too.
 */
export interface Join {
  /** Identifies the join. */
  node: ts.Node;
  /** Undefined when they cannot all be known. */
  sources(): readonly ts.Node[] | undefined;
  /** What the value was when it got here. */
  value: Value;
}

/** What an expression is known to hold. */
export interface Value {
  /** The specifier that it was imported from. */
  module: string;
  /** The steps from the module to the library's value. */
  path: readonly string[];
  progress: Progress;
  /** The steps that lead from the expression to the library's value: `()` for a hook that returns it, a key for an object that holds it. */
  wraps: readonly string[];
  joins: readonly Join[];
  /** Set when the expression may hold something else. `guess` also silences its escapes. */
  doubt?: 'mixed' | 'guess';
  /** Members that the project supplies itself, as a barrel's own exports or the keys after a spread do. */
  hidden: readonly string[];
  /** The classes, object types and object literals that have held it as a member. */
  holders?: readonly ts.Node[];
  /** The `export *` that the module came through. */
  barrel?: ts.ExportDeclaration;
  /** False once it has passed through a variable, object or function of the project's since its last step. */
  direct: boolean;
}

/** The wrap of an array literal's items when they are iterated, and of what a React context holds. */
export const EACH = '[each]';
export const CONTEXT = '[context]';
/** The wrap of a record's values, which any key leads to. */
export const ANY_KEY = '[key]';

/** The value of a member, a call or an item. Undefined when that leads away from all wanted paths. */
export function step(value: Value, name: string): Value | undefined {
  if (value.hidden.includes(name)) return undefined;
  const hidden = name === CALL ? value.hidden : [];
  const [wrap] = value.wraps;
  if (wrap !== undefined) {
    const fits =
      wrap === name ||
      (wrap === ANY_KEY && name !== CALL) ||
      (wrap === ITEM && /^\d+$/.test(name)) ||
      (wrap === EACH && name === ITEM);
    const inner = hiddenInside.get(value.wraps);
    return fits
      ? { ...value, wraps: inner?.wraps ?? value.wraps.slice(1), hidden: inner?.hidden ?? hidden }
      : undefined;
  }
  const progress = value.progress.after(name);
  return progress && { ...value, progress, path: [...value.path, name], hidden, direct: true };
}

/** What `wrap` covered, so that `step` can uncover it. */
const hiddenInside = new WeakMap<readonly string[], Pick<Value, 'hidden' | 'wraps'>>();

/** The value of something of the project's from which `name` leads to `value`. */
export function wrap(value: Value, name: string): Value {
  const wraps = [name, ...value.wraps];
  hiddenInside.set(wraps, value);
  return { ...value, wraps, hidden: [] };
}

export function indirect(value: Value): Value {
  return value.direct ? { ...value, direct: false } : value;
}

export function doubted(value: Value, doubt: Value['doubt'] = 'mixed'): Value {
  return { ...value, doubt: value.doubt ?? doubt };
}

export function hiding(value: Value, names: readonly string[]): Value {
  return { ...value, hidden: [...new Set([...value.hidden, ...names])] };
}

/** The value beyond a place where it meets `sources`. */
export function joined(value: Value, node: ts.Node, sources: readonly ts.Node[] | Join['sources']): Value {
  if ((typeof sources !== 'function' && sources.length < 2) || value.joins.some((join) => join.node === node))
    return value;
  return {
    ...value,
    joins: [...value.joins, { node, value, sources: typeof sources === 'function' ? sources : () => sources }],
  };
}

export function hasSameWraps(a: Value, b: Value): boolean {
  return a.wraps.length === b.wraps.length && a.wraps.every((name, index) => name === b.wraps[index]);
}

/** Whether the same steps lead from both values to a match. */
export function agree(a: Value, b: Value): boolean {
  return hasSameWraps(a, b) && a.progress.agreesWith(b.progress);
}

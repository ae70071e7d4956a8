import type { ts } from 'ts-morph';
import { Box } from './box.js';
import { AWAITED, CALL, ITEM, type Progress } from './progress.js';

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
  /** The specifier below `module` that it was really imported from, if any. */
  subpath: string | undefined;
  /** The steps from the module to the library's value. */
  path: readonly string[];
  progress: Progress;
  /** The steps that lead from the expression to the library's value: `()` for a hook that returns it, a key for an object that holds it. */
  wraps: readonly string[];
  /** The place that the first of `wraps` leads to. */
  box: Box | undefined;
  /** The boxes that it has been taken out of. */
  opened: readonly Box[];
  joins: readonly Join[];
  /** Set once a type annotation has vouched for it. */
  isTyped: boolean;
  /** Set when the expression may hold something else. `guess` also silences its escapes. */
  doubt: 'mixed' | 'guess' | undefined;
  /** Tests for further doubt, which search the project and so wait until someone asks. */
  risks: readonly (() => boolean)[];
  /** Members that the project supplies itself, as a barrel's own exports or the keys after a spread do. */
  hidden: readonly string[];
  /** The classes, object types and object literals that have held it as a member. */
  holders: readonly ts.Node[];
  /** The `export *` that the module came through. */
  barrel: ts.ExportDeclaration | undefined;
  /** False once it has passed through a variable, object or function of the project's since its last step. */
  direct: boolean;
}

/** The wrap of an array literal's items when they are iterated, and of what a React context holds. */
export const EACH = '[each]';
export const CONTEXT = '[context]';
/** The wrap of a record's values, which any key leads to. */
export const ANY_KEY = '[key]';

/** A module as it is imported, or what a trace starts from. */
export function origin(module: string, progress: Progress): Value {
  const nothing = { subpath: undefined, box: undefined, doubt: undefined, barrel: undefined };
  const lists = { path: [], wraps: [], opened: [], joins: [], risks: [], hidden: [], holders: [] };
  return { module, progress, ...lists, ...nothing, isTyped: false, direct: true };
}

/** The value of a member, a call or an item. Undefined when that leads away from all wanted paths. */
export function step(value: Value, name: string): Value | undefined {
  if (value.hidden.includes(name)) return undefined;
  const [{ box }, wrap] = [value, value.wraps[0]];
  if (box) {
    const fits =
      wrap === name ||
      (wrap === ANY_KEY && name !== CALL) ||
      (wrap === ITEM && /^\d+$/.test(name)) ||
      (wrap === EACH && name === ITEM);
    const { wraps, hidden, box: next } = box.content;
    return fits
      ? { ...value, wraps, hidden, box: next, opened: wrap === CALL ? value.opened : [...value.opened, box] }
      : undefined;
  }
  const progress = value.progress.after(name);
  return (
    progress && {
      ...value,
      progress,
      path: [...value.path, name],
      hidden: name === CALL ? value.hidden : [],
      direct: true,
    }
  );
}

/** What a promise of the value gives. Only the library's own promises count as a step, and that of `import()` does not. */
export function awaited(value: Value): Value | undefined {
  if (value.box || value.path.length === 0) return value;
  if (value.progress.takes(AWAITED)) return step(value, AWAITED);
  const progress = value.progress.after(AWAITED);
  return progress === value.progress ? value : progress && { ...value, progress };
}

/** The value of something of the project's from which `name` leads to `value`. */
export function wrap(value: Value, name: string, isLiteral = false): Value {
  return { ...value, wraps: [name, ...value.wraps], box: new Box(name, value, isLiteral), hidden: [] };
}

/** As `wrap`, for an object or array literal. */
export function wrapInLiteral(value: Value, name: string): Value {
  return wrap(value, name, true);
}

export function indirect(value: Value): Value {
  return value.direct ? { ...value, direct: false } : value;
}

export function doubted(value: Value, doubt: Value['doubt'] = 'mixed'): Value {
  return { ...value, doubt: value.doubt ?? doubt };
}

export function doubtedIf(value: Value, risk: () => boolean): Value {
  return { ...value, risks: [...value.risks, risk] };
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

/** Whether the same steps lead from both values to a match. */
export function agree(a: Value, b: Value): boolean {
  return (
    a.box?.shape.replaceAll(EACH, ITEM) === b.box?.shape.replaceAll(EACH, ITEM) && a.progress.agreesWith(b.progress)
  );
}

/** Whether a value is something that the project gives to the library, as opposed to a stand-in for the library's own. */
export function isGiven({ path }: Value): boolean {
  return path.findLast((name) => /^:(arg|param)/.test(name))?.startsWith(':arg') === true;
}

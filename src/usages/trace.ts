import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { findModuleReferences } from '../syntax/module-references.js';
import { invocationOf, isInvocation, outer } from '../syntax/nodes.js';
import { globalReferences, isJsxTag } from '../syntax/references.js';
import { scriptOf } from '../syntax/script.js';
import type { Codebase } from './codebase.js';
import { followBinding } from './flow/bindings.js';
import { followExpression } from './flow/expressions.js';
import { followDeclared } from './flow/members.js';
import { enterLibrary, enterSubpaths, followExports } from './flow/modules.js';
import { followProvided } from './flow/provided.js';
import { enterManualMock } from './flow/test-doubles.js';
import { followType } from './flow/types.js';
import { packageOf } from './modules/resolver.js';
import { Progress } from './progress.js';
import { couldUse, isManualMock } from './text-filter.js';
import { type Rules, type Trace, Tracer } from './tracer.js';
import { type Value, origin, step } from './value.js';

const RULES: Rules = {
  expression: followExpression,
  binding: followBinding,
  type: followType,
  provided: followProvided,
  exports: followExports,
};

export interface Query {
  /** The wanted paths. */
  of: string[];
  /** The specifiers that the paths start from. */
  modules?: string[];
  /** The paths start at globals of their first names, too. */
  global?: boolean;
  /** The files in which imports and globals count. */
  files?: string[];
  /** Expressions, names, parameters or functions that the paths start from. */
  from?: ts.Node[];
  /** The default export and the module are one thing, as in CommonJS. Default: what the installed package shows. */
  interop?: boolean;
  /** Whether the default export of `lib/Modal` is `Modal`. `maybe` makes it a doubtful usage. */
  subpaths?: boolean | 'maybe';
  /** False finds only the places that spell the paths' last steps, which is quicker. */
  followsMatches?: boolean;
  /** For a question that one escape leaves without an answer. */
  endsAtEscape?: boolean;
}

/** Follows values forward from where they enter the project to every place that a wanted path leads to. */
export function trace(codebase: Codebase, query: Query): Trace {
  const { modules = [], files = [] } = query;
  const tracer = new Tracer(
    codebase,
    { ...RULES, callsOf: (fn) => callsOf(codebase, fn), usesOf: (node) => usesOf(codebase, node) },
    query.followsMatches ?? true,
  );
  const progress = Progress.of(query.of);
  const start = (module = ''): Value => origin(module, progress);
  for (const path of files) {
    const text = codebase.text(path) ?? '';
    for (const module of modules.filter((specifier) => couldUse(text, specifier, { wraps: [], progress }))) {
      const file = codebase.script(path)?.file;
      for (const reference of file ? findModuleReferences(file, module) : []) {
        const isWhole = reference.kind === 'import' && /^import\s+(type\s+)?[\w$*]/.test(reference.node.getText());
        const interop = query.interop ?? (isWhole && codebase.graph.isCommonJs(path, packageOf(module)));
        enterLibrary(tracer, reference, start(module), interop);
      }
    }
    for (const module of query.subpaths ? modules : [])
      enterSubpaths(tracer, path, start(module), query.subpaths === true);
    for (const module of modules.filter((specifier) => isManualMock(path, specifier))) {
      const file = codebase.script(path)?.file;
      if (file) enterManualMock(tracer, file, start(module));
    }
    for (const name of query.global ? progress.names.filter((global) => text.includes(global)) : []) {
      const file = codebase.script(path)?.file;
      for (const reference of file ? globalReferences(file, name) : []) {
        tracer.reach(reference, step(start(), name));
        tracer.follow('expression', reference, step(start(), name));
      }
    }
  }
  for (const node of query.from ?? []) startAt(tracer, node, start(modules[0]));
  const result = tracer.run(query);
  const usages = result.usages
    .map((usage) => ({ usage, path: scriptOf(usage.node).path, node: usage.node }))
    .sort((a, b) =>
      a.path === b.path ? a.node.pos - b.node.pos || a.node.end - b.node.end : a.path < b.path ? -1 : 1,
    );
  return { ...result, usages: usages.map(({ usage }) => usage) };
}

function startAt(tracer: Tracer, node: ts.Node, value: Value): void {
  if (ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
    tracer.follow('binding', node.name, value);
  } else if (ts.isConstructorDeclaration(node)) {
    followDeclared(tracer, node.parent, value);
  } else if (ts.isFunctionLike(node) || ts.isClassLike(node)) {
    followDeclared(tracer, node, value);
  } else {
    tracer.follow('expression', node, value);
  }
}

/** The calls and JSX elements that run one of the project's functions. Undefined if it is handed to something else. */
export function callsOf(codebase: Codebase, fn: ts.Node): ts.Node[] | undefined {
  const known = remember(calls, codebase.graph.epoch, () => new Map());
  // A function that is met again while its own calls are being found counts as having unknown ones.
  if (!known.has(fn)) known.set(fn, undefined).set(fn, findCalls(codebase, fn));
  return known.get(fn);
}

const calls = new WeakMap<object, Map<ts.Node, ts.Node[] | undefined>>();

function findCalls(codebase: Codebase, fn: ts.Node): ts.Node[] | undefined {
  const { usages, escapes } = trace(codebase, { of: ['', '()'], from: [fn], endsAtEscape: true });
  if (escapes.length > 0 || usages.some(({ node }) => ts.isTaggedTemplateExpression(node))) return undefined;
  // What is called need not be a name, as in `super(a)` and `handlers[kind](a)`.
  const direct = usages.filter(({ path, node, value }) => path === '()' && value.direct && isInvocation(node));
  const named = [fn, ...usages.filter(({ path }) => path === '').map(({ node }) => node)].flatMap((node): ts.Node[] => {
    if (isJsxTag(node)) return ts.isJsxClosingElement(node.parent) ? [] : [outer(node).parent];
    const call = invocationOf(node);
    return call ? [call] : [];
  });
  return [...new Set([...named, ...direct.map(({ node }) => node)])];
}

const uses = new WeakMap<object, Map<ts.Node, ts.Node[] | undefined>>();

/** The expressions at which a function, class or literal of the project's ends up: called, extended, read from, or handed to something. */
function usesOf(codebase: Codebase, definition: ts.Node): ts.Node[] | undefined {
  return remember(
    remember(uses, codebase.graph.epoch, () => new Map()),
    definition,
    () => {
      const { usages, cutOff } = trace(codebase, { of: [''], from: [definition] });
      const isEnd = ({ parent }: ts.Node): boolean =>
        isInvocation(parent) ||
        ts.isExpressionWithTypeArguments(parent) ||
        ts.isPropertyAccessExpression(parent) ||
        ts.isJsxExpression(parent) ||
        ts.isJsxOpeningLikeElement(parent);
      return cutOff
        ? undefined
        : usages.map(({ node }) => node).filter((node) => ts.isExpression(node) && isEnd(outer(node)));
    },
  );
}

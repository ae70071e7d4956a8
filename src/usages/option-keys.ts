import { ts } from 'ts-morph';
import {
  calleeName,
  inner,
  isExported,
  isFunctionNode,
  isHookDependency,
  keyOf,
  outer,
  returnedBy,
} from '../syntax/nodes.js';
import type { Codebase } from './codebase.js';
import { propSource } from './arguments.js';
import { functionOf } from './flow/calls.js';
import { constantText, mutationsOf } from './mutations.js';
import { originOf } from './origins.js';
import { declaresMember } from './own-types.js';
import { trace } from './trace.js';

export interface OptionKeys {
  /** Properties and JSX attributes whose objects go nowhere but to the given places. */
  own: ts.Node[];
  /** Those whose objects the project also uses in another way, or describes by a type of its own. */
  shared: ts.Node[];
  /** Expressions that may bring the key from somewhere that cannot be seen. */
  opaque: ts.Node[];
}

/** In place of a key, it asks for the object literals and attribute lists themselves, without those spread into them. */
export const OBJECT = '';

/** Something of the project's that an object passes through: a variable, parameter, member or function. */
type Holder = ts.Node;

/**
 * Traces objects back from where they are used (`sinks`: arguments, or JSX attribute lists) to the places that write
 * `key`: through spreads, conditions, variables, imports, and the project's own functions and their callers.
 */
export function findOptionKeys(codebase: Codebase, sinks: ts.Node[], key: string, within: Holder[] = []): OptionKeys {
  const found = new Map<ts.Node, Set<Holder>>();
  const opaque = new Set<ts.Node>();
  const passed = new Map<ts.Node, Set<Holder>>();

  function walk(expression: ts.Node, through: Holder[], shown: ts.Node): void {
    const node = inner(expression);
    const known = passed.get(node);
    if (known && through.every((holder) => known.has(holder))) return;
    passed.set(node, new Set([...(known ?? []), ...through]));
    const next = (part: ts.Node, ...holders: Holder[]): void =>
      walk(part, [...through, ...holders], through.length + holders.length > 0 ? shown : part);
    const take = (property: ts.Node): void =>
      void found.set(property, new Set([...(found.get(property) ?? []), ...through]));
    if (ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node)) {
      if (key === OBJECT) take(node);
      for (const property of key === OBJECT ? [] : node.properties) {
        if (ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property)) next(propOrSpread(property));
        else if (key === '*' || (keyOf(property.name) ?? computedKey(codebase, property.name)) === key) take(property);
      }
    } else if (ts.isArrayLiteralExpression(node)) {
      for (const item of node.elements) next(ts.isSpreadElement(item) ? item.expression : item);
    } else if (ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach((branch) => next(branch));
    else if (ts.isBinaryExpression(node)) {
      if (node.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken) next(node.left);
      next(node.right);
    } else if (ts.isAwaitExpression(node)) next(node.expression);
    else if (ts.isCallExpression(node)) {
      const [name, fn] = [calleeName(node), functionOf(codebase, node.expression)];
      const factory =
        (name === 'useMemo' || name === 'map') && node.arguments[0] ? inner(node.arguments[0]) : undefined;
      if (fn) returnedBy(fn).forEach((result) => next(result, fn));
      else if (factory && isFunctionNode(factory)) returnedBy(factory).forEach((result) => next(result));
      else if (/^Object\.(assign|freeze)$/.test(node.expression.getText()))
        node.arguments.forEach((part) => next(part));
      else opaque.add(shown);
    } else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const origin = node.getText() === 'undefined' ? { sources: [] } : originOf(codebase, node, key);
      if (!origin || origin.isPartial) opaque.add(shown);
      const outerKeys =
        origin?.member === undefined ? undefined : memberKeys(origin.holder!, origin.sources, origin.member);
      if (outerKeys && outerKeys.opaque.length + outerKeys.shared.length > 0) opaque.add(shown);
      for (const source of outerKeys ? outerKeys.own.map(propertyValue) : (origin?.sources ?? []))
        next(source, origin!.holder!);
      const { writes, patches } = mutationsOf(codebase, node, key);
      for (const write of writes) found.set(write, new Set([write]));
      for (const patch of origin?.holder ? patches : []) next(patch, origin!.holder!);
    } else if (ts.isSpreadElement(node) || ts.isNewExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword)
      opaque.add(shown);
  }

  /** Where the member that a destructured parameter takes is written. A component that passes it to itself is not followed round. */
  function memberKeys(holder: Holder, sources: ts.Node[], member: string): OptionKeys {
    return within.includes(holder)
      ? { own: [], shared: [], opaque: [] }
      : findOptionKeys(codebase, sources, member, [...within, holder]);
  }

  function isPrivate(holder: Holder): boolean {
    if (ts.isPropertyAccessExpression(holder) || declaresMember(codebase, typeOf(holder), [key])) return false;
    if (ts.isElementAccessExpression(holder) || isHandedOnWithOwner(codebase, holder)) return false;
    const isFunction = isFunctionNode(holder);
    const from =
      ts.isObjectLiteralExpression(holder.parent) && !isFunction
        ? ((holder as ts.PropertyAssignment).initializer ?? holder)
        : holder;
    const { usages, escapes } = trace(codebase, { of: [isFunction ? '()' : ''], from: [from] });
    const uses = usages
      .map(({ node }) => node)
      .filter(
        (node) => ts.isExpression(node) && !ts.isExportSpecifier(node.parent) && !ts.isExportAssignment(node.parent),
      );
    const name = (holder as ts.NamedDeclaration).name;
    const isForOthers =
      name &&
      ts.isIdentifier(name) &&
      !isFunction &&
      isExported(name) &&
      uses.every((use) => use.getSourceFile() === holder.getSourceFile());
    return (
      escapes.length === 0 &&
      !isForOthers &&
      uses.every((use) => passed.has(use) || isHookDependency(use) || (isPassedIn(holder) && ignoresKey(use, key)))
    );
  }

  for (const sink of sinks) walk(sink, [], sink);
  const verdicts = new Map(
    [...new Set([...found.values()].flatMap((holders) => [...holders]))].map((holder) => [holder, isPrivate(holder)]),
  );
  const isOwn = (property: ts.Node): boolean =>
    (key === OBJECT || !property.parent.getText().includes(`this.${key}`)) &&
    [...found.get(property)!].every((holder) => verdicts.get(holder)) &&
    (key === OBJECT || key === '*' || keyOf((property as ts.NamedDeclaration).name) === key);
  return {
    own: [...found.keys()].filter(isOwn),
    shared: [...found.keys()].filter((property) => !isOwn(property)),
    opaque: [...opaque],
  };
}

/** Whether a holder is a property of an object that goes out of sight, and takes it along. */
function isHandedOnWithOwner(codebase: Codebase, holder: Holder): boolean {
  if (!ts.isPropertyAssignment(holder)) return false;
  const { escapes } = trace(codebase, { of: ['*'], from: [holder.parent], followsMatches: false });
  return escapes.some(({ how }) => how !== 'generic');
}

function isPassedIn(holder: Holder): boolean {
  return ts.isParameter(holder) || ts.isBindingElement(holder);
}

/** Whether a use of an object only reads other members of it, or tests that it is there. */
function ignoresKey(use: ts.Node, key: string): boolean {
  const { parent } = outer(use);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text !== key;
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    return parent.name.elements.every(
      (element) => !element.dotDotDotToken && (keyOf(element.propertyName ?? element.name) ?? key) !== key,
    );
  }
  const isLeftOfAnd =
    ts.isBinaryExpression(parent) &&
    parent.left === use &&
    parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return (
    isLeftOfAnd ||
    ts.isIfStatement(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === use)
  );
}

/** The expression that a property or attribute is given. */
export function propertyValue(property: ts.Node): ts.Node {
  if (ts.isJsxAttribute(property)) return propSource(property);
  return ts.isPropertyAssignment(property)
    ? property.initializer
    : ts.isShorthandPropertyAssignment(property)
      ? property.name
      : property;
}

function propOrSpread(property: ts.SpreadAssignment | ts.JsxSpreadAttribute): ts.Node {
  return ts.isSpreadAssignment(property) ? property.expression : propSource(property);
}

function computedKey(codebase: Codebase, name: ts.Node): string | undefined {
  return ts.isComputedPropertyName(name) ? constantText(codebase, name.expression) : undefined;
}

/** The annotation that describes what a holder holds. For a rest element, that of the whole pattern. */
function typeOf(holder: Holder): ts.Node | undefined {
  if (ts.isBindingElement(holder)) return typeOf(holder.parent.parent);
  const { type, initializer } = holder as Partial<ts.VariableDeclaration>;
  const cast =
    initializer && (ts.isAssertionExpression(initializer) || ts.isSatisfiesExpression(initializer))
      ? initializer.type
      : undefined;
  // `const C: FC<Props> = (props) => …` types the parameter from outside.
  const around = ts.isParameter(holder)
    ? ts.findAncestor(holder.parent.parent, (node) => !ts.isCallExpression(node))
    : undefined;
  return type ?? cast ?? (around && ts.isVariableDeclaration(around) ? around.type : undefined);
}

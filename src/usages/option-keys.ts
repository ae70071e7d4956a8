import { ts } from 'ts-morph';
import {
  calleeName,
  inner,
  isExported,
  isFunctionNode,
  isInvocation,
  isWritten,
  keyOf,
  parametersOf,
  returnedBy,
} from '../syntax/nodes.js';
import { referencesTo, resolveReference } from '../syntax/references.js';
import type { Codebase } from './codebase.js';
import { definitionOf } from './definitions.js';
import { assignedTo } from './flow/bindings.js';
import { functionOf, propSource } from './flow/calls.js';
import { declaresMember } from './own-types.js';
import { callsOf, trace } from './trace.js';

export interface OptionKeys {
  /** Properties and JSX attributes whose objects go nowhere but to the given places. */
  own: ts.Node[];
  /** Those whose objects the project also uses in another way, or describes by a type of its own. */
  shared: ts.Node[];
  /** Expressions that may bring the key from somewhere that cannot be seen. */
  opaque: ts.Node[];
}

/** Something of the project's that an object passes through: a variable, parameter, member or function. */
type Holder = ts.Node;

/**
 * Traces objects back from where they are used (`sinks`: arguments, or JSX attribute lists) to the places that write
 * `key`: through spreads, conditions, variables, imports, and the project's own functions and their callers.
 */
export function findOptionKeys(codebase: Codebase, sinks: ts.Node[], key: string): OptionKeys {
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
      for (const property of node.properties) {
        if (ts.isSpreadAssignment(property) || ts.isJsxSpreadAttribute(property)) next(propOrSpread(property));
        else if ((keyOf(property.name) ?? computedKey(codebase, property.name)) === key) take(property);
      }
    } else if (ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach((branch) => next(branch));
    else if (ts.isBinaryExpression(node)) {
      if (node.operatorToken.kind !== ts.SyntaxKind.AmpersandAmpersandToken) next(node.left);
      next(node.right);
    } else if (ts.isAwaitExpression(node)) next(node.expression);
    else if (ts.isCallExpression(node)) {
      const [name, fn] = [calleeName(node), functionOf(codebase, node.expression)];
      const factory = name === 'useMemo' && node.arguments[0] ? inner(node.arguments[0]) : undefined;
      if (fn) returnedBy(fn).forEach((result) => next(result, fn));
      else if (factory && isFunctionNode(factory)) returnedBy(factory).forEach((result) => next(result));
      else if (/^Object\.(assign|freeze)$/.test(node.expression.getText()))
        node.arguments.forEach((part) => next(part));
      else opaque.add(shown);
    } else if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      const origin = node.getText() === 'undefined' ? { sources: [] } : originOf(codebase, node, key);
      if (!origin || origin.isPartial) opaque.add(shown);
      for (const source of origin?.sources ?? []) next(source, origin!.holder!);
      for (const write of origin?.writes ?? []) found.set(write, new Set([write]));
    } else if (ts.isSpreadElement(node) || ts.isNewExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword)
      opaque.add(shown);
  }

  function isPrivate(holder: Holder): boolean {
    if (ts.isPropertyAccessExpression(holder) || declaresMember(codebase, typeOf(holder), [key])) return false;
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
    return escapes.length === 0 && !isForOthers && uses.every((use) => passed.has(use));
  }

  for (const sink of sinks) walk(sink, [], sink);
  const verdicts = new Map(
    [...new Set([...found.values()].flatMap((holders) => [...holders]))].map((holder) => [holder, isPrivate(holder)]),
  );
  const isOwn = (property: ts.Node): boolean =>
    [...found.get(property)!].every((holder) => verdicts.get(holder)) &&
    keyOf((property as ts.NamedDeclaration).name) === key;
  return {
    own: [...found.keys()].filter(isOwn),
    shared: [...found.keys()].filter((property) => !isOwn(property)),
    opaque: [...opaque],
  };
}

function propOrSpread(property: ts.SpreadAssignment | ts.JsxSpreadAttribute): ts.Node {
  return ts.isSpreadAssignment(property) ? property.expression : propSource(property);
}

function computedKey(codebase: Codebase, name: ts.Node): string | undefined {
  const definition = ts.isComputedPropertyName(name) ? definitionOf(codebase, name.expression) : undefined;
  return definition && ts.isStringLiteralLike(definition) ? definition.text : undefined;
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

interface Origin {
  holder?: Holder;
  sources: ts.Node[];
  /** Assignments such as `options.key = 1`. */
  writes?: ts.Node[];
  isPartial?: boolean;
}

/** Where the object that a name or member holds comes from. */
function originOf(codebase: Codebase, node: ts.Node, key: string): Origin | undefined {
  const name = ts.isIdentifier(node) ? resolveReference(node)?.names[0] : undefined;
  const local = name?.parent;
  const references = name ? referencesTo(name) : [];
  const assigned = references.filter(isWritten).map(assignedTo);
  const writes = references
    .map(({ parent }) => parent)
    .filter((access) => ts.isPropertyAccessExpression(access) && access.name.text === key && isWritten(access));
  if (local && ts.isVariableDeclaration(local) && !ts.isForOfStatement(local.parent.parent)) {
    const sources = [...(local.initializer ? [local.initializer] : []), ...assigned];
    return { holder: local, sources, writes, isPartial: sources.length === 0 };
  }
  if (local && ts.isParameter(local)) return { ...argumentsFor(codebase, local, assigned), holder: local, writes };
  if (local && ts.isBindingElement(local) && local.dotDotDotToken && ts.isObjectBindingPattern(local.parent)) {
    if (local.parent.elements.some((other) => other !== local && keyOf(other.propertyName ?? other.name) === key))
      return { sources: [] };
    const whole = local.parent.parent;
    if (ts.isParameter(whole)) return { ...argumentsFor(codebase, whole, assigned), holder: local, writes };
    return ts.isVariableDeclaration(whole) && whole.initializer
      ? { holder: local, sources: [whole.initializer], writes }
      : undefined;
  }
  const definition = definitionOf(codebase, node);
  const holder = ts.findAncestor(
    definition,
    (above) => ts.isVariableDeclaration(above) || ts.isPropertyAssignment(above) || ts.isStatement(above),
  );
  if (isFunctionNode(definition) || ts.isLiteralExpression(definition)) return { sources: [] };
  if (definition === node || !holder || !(ts.isObjectLiteralExpression(definition) || ts.isCallExpression(definition)))
    return undefined;
  return { holder: ts.isStatement(holder) ? definition : holder, sources: [definition] };
}

function argumentsFor(codebase: Codebase, parameter: ts.ParameterDeclaration, assigned: ts.Node[]): Origin {
  const fn = parameter.parent;
  const index = parametersOf(fn).indexOf(parameter);
  const calls = isFunctionNode(fn) && !parameter.dotDotDotToken ? callsOf(codebase, fn) : undefined;
  const given = (calls ?? []).flatMap((call): ts.Node[] => {
    if (!isInvocation(call)) return index === 0 ? [(call as ts.JsxOpeningLikeElement).attributes] : [];
    const list = call.arguments ?? [];
    const argument = list.slice(0, index).find(ts.isSpreadElement) ?? list[index];
    return argument ? [argument] : [];
  });
  return {
    sources: [...given, ...(parameter.initializer ? [parameter.initializer] : []), ...assigned],
    isPartial: !calls?.length,
  };
}

import { ts } from 'ts-morph';
import { loadedModule } from '../syntax/module-references.js';
import { assignedTo, inner, isFunctionNode, keyOf, returnedBy } from '../syntax/nodes.js';
import { resolveReference, writesTo } from '../syntax/references.js';
import type { Codebase } from './codebase.js';
import { definitionOf } from './definitions.js';
import { functionOf } from './flow/calls.js';
import { findOptionKeys, propertyValue } from './option-keys.js';
import { argumentsFor } from './origins.js';

const MAX_VALUES = 200;

/** The alternatives that an expression spells out: the branches of `?:`, and the sides of `||`, `??` and `&&`. */
export function branchesOf(expression: ts.Node): ts.Node[] {
  const node = inner(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  const isChoice = ts.isBinaryExpression(node) && /^(\|\||\?\?|&&)$/.test(node.operatorToken.getText());
  return isChoice ? [node.left, node.right].flatMap(branchesOf) : [node];
}

/**
 * All that an expression may give, traced back through branches, variables, parameters, loops over literals and the
 * project's functions. Where the trail ends before a literal, the last node on it stands for what is unknown.
 */
export function possibleValues(
  codebase: Codebase,
  expression: ts.Node,
  isKnown: (node: ts.Node) => boolean = () => false,
): ts.Node[] {
  const seen = new Set([expression]);
  const values: ts.Node[] = [];
  for (const node of seen) {
    const sources = seen.size > MAX_VALUES || isKnown(node) ? [node] : sourcesOf(codebase, node);
    for (const source of sources) {
      if (source === node) values.push(node);
      else seen.add(source);
    }
  }
  return values;
}

/** One step back. A node is among its own sources if it may come from elsewhere too. */
function sourcesOf(codebase: Codebase, node: ts.Node): ts.Node[] {
  const branches = branchesOf(node);
  if (branches[0] !== node) return branches;
  if (ts.isIdentifier(node)) {
    const name = resolveReference(node)?.names[0];
    const isVariable =
      name &&
      (ts.isVariableDeclaration(name.parent) || ts.isParameter(name.parent) || ts.isBindingElement(name.parent));
    if (isVariable) return [name.parent, ...writesTo(name).map(assignedTo)];
  }
  if (ts.isVariableDeclaration(node)) {
    const loop = node.parent.parent;
    if (ts.isForOfStatement(loop)) return itemsOf(codebase, loop.expression) ?? [node];
    const isAssignedLater = ts.isIdentifier(node.name) && writesTo(node.name).length > 0;
    return node.initializer ? [node.initializer] : isAssignedLater ? [] : [node];
  }
  if (ts.isParameter(node)) {
    const call = node.parent.parent;
    const method = ts.isCallExpression(call) && node.parent.parameters[0] === node ? call.expression : undefined;
    if (
      method &&
      ts.isPropertyAccessExpression(method) &&
      /^(forEach|map|flatMap|filter|some|every)$/.test(method.name.text)
    )
      return itemsOf(codebase, method.expression) ?? [node];
    const { sources, isPartial } = argumentsFor(codebase, node, []);
    return isPartial ? [...sources, node] : sources;
  }
  if (ts.isBindingElement(node) && loadedModule((node.parent.parent as ts.VariableDeclaration).initializer))
    return [definitionOf(codebase, node)];
  if (ts.isBindingElement(node))
    return [...destructured(codebase, node), ...(node.initializer ? [node.initializer] : [])];
  const fn = ts.isCallExpression(node) ? functionOf(codebase, node.expression) : undefined;
  if (fn) return fn.asteriskToken || ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async ? [node] : returnedBy(fn);
  return [isFunctionNode(node) ? node : definitionOf(codebase, node)];
}

function itemsOf(codebase: Codebase, expression: ts.Node): ts.Node[] | undefined {
  const list = definitionOf(codebase, expression);
  return ts.isArrayLiteralExpression(list) ? [...list.elements] : undefined;
}

function destructured(codebase: Codebase, element: ts.BindingElement): ts.Node[] {
  const key = ts.isObjectBindingPattern(element.parent) ? keyOf(element.propertyName ?? element.name) : undefined;
  if (key === undefined || element.dotDotDotToken) return [element];
  const objects = possibleValues(codebase, element.parent.parent);
  const isLiteral = (node: ts.Node): boolean => ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node);
  const { own, shared, opaque } = findOptionKeys(codebase, objects.filter(isLiteral), key);
  const isPartial = opaque.length > 0 || !objects.every(isLiteral);
  return [...[...own, ...shared].map(propertyValue), ...(isPartial ? [element] : [])];
}

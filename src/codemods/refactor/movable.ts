import { ts } from 'ts-morph';
import { inner, isWritten } from '../../syntax/nodes.js';
import { isReference, resolveReference } from '../../syntax/references.js';
import { descendants, identifiersNamed } from '../../syntax/search.js';
import { isAwait } from '../fit.js';

const { SyntaxKind } = ts;

/** Whether a node lies in one of some others. */
export function isWithin(node: ts.Node, others: readonly ts.Node[]): boolean {
  return others.some(({ pos, end }) => pos <= node.pos && node.end <= end);
}

/**
 * Whether code does the same as the body of a function that is declared and called in its place. `exit` is a `return`
 * in it that the caller hands on.
 */
export function isMovable(code: readonly ts.Node[], exit?: ts.Node): boolean {
  const isObstacle = (node: ts.Node): node is ts.Node =>
    node !== exit && (needsItsFunction(node, code) || leaves(node, code) || reachesOut(node, code));
  return code.every((root) => descendants(root, isObstacle).length === 0);
}

/** The function that a node runs in. `this` and its like see through arrow functions. */
function isInOwnFunction(node: ts.Node, code: readonly ts.Node[], throughArrows: boolean): boolean {
  // Decorators and computed names are evaluated outside the member that has them.
  for (let child = node, isOutside = false; !code.includes(child); child = child.parent) {
    const { parent } = child;
    isOutside ||= ts.isDecorator(child) || ts.isComputedPropertyName(child);
    if (!ts.isFunctionLike(parent) && !ts.isClassElement(parent)) continue;
    if (!isOutside && !(throughArrows && ts.isArrowFunction(parent))) return true;
    isOutside = false;
  }
  return false;
}

function needsItsFunction(node: ts.Node, code: readonly ts.Node[]): boolean {
  // In a file with no import or export, the parser takes a top-level `await (x)` for a call.
  if (ts.isIdentifier(node) && ['eval', 'await'].includes(node.text) && isReference(node)) return true;
  const isLexical =
    [SyntaxKind.ThisKeyword, SyntaxKind.ThisType, SyntaxKind.SuperKeyword].includes(node.kind) ||
    (ts.isMetaProperty(node) && node.keywordToken === SyntaxKind.NewKeyword) ||
    (ts.isIdentifier(node) && (node.text === 'arguments' || node.text === 'this') && isReference(node));
  if (isLexical) return !isInOwnFunction(node, code, true);
  const isVar = ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped);
  const isBound = isVar || isAwait(node) || ts.isYieldExpression(node) || ts.isReturnStatement(node);
  return isBound && !isInOwnFunction(node, code, false);
}

/** A `break` or `continue` of a statement around the code. */
function leaves(node: ts.Node, code: readonly ts.Node[]): boolean {
  if (!ts.isBreakOrContinueStatement(node)) return false;
  const target = ts.findAncestor(node, (other) =>
    node.label
      ? ts.isLabeledStatement(other) && other.label.text === node.label.text
      : ts.isIterationStatement(other, false) || (ts.isBreakStatement(node) && ts.isSwitchStatement(other)),
  );
  return !target || !isWithin(target, code);
}

/** A write to an outer variable, or a function that sloppy mode may hoist out of its block to where it is used. */
function reachesOut(node: ts.Node, code: readonly ts.Node[]): boolean {
  if (ts.isFunctionDeclaration(node) && node.name && !isInOwnFunction(node, code, false)) {
    return identifiersNamed(node.getSourceFile(), node.name.text).some(
      (use) => isReference(use) && !isWithin(use, code),
    );
  }
  if (!ts.isIdentifier(node) || !isReference(node) || !isWritten(node)) return false;
  return !resolveReference(node)?.names.every((name) => isWithin(name, code));
}

/** Whether a value is truthy whatever the variables hold. */
export function isTruthy(given: ts.Node): boolean {
  const node = inner(given);
  if (ts.isStringLiteralLike(node)) return node.text !== '';
  if (ts.isNumericLiteral(node)) return Number(node.text) !== 0;
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === SyntaxKind.MinusToken && ts.isNumericLiteral(node.operand) && isTruthy(node.operand);
  if (ts.isTemplateExpression(node))
    return [node.head, ...node.templateSpans.map(({ literal }) => literal)].some(({ text }) => text);
  if (ts.isConditionalExpression(node)) return isTruthy(node.whenTrue) && isTruthy(node.whenFalse);
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    const hasText = [node.left, node.right].some((side) => ts.isStringLiteralLike(side) && isTruthy(side));
    return kind === SyntaxKind.PlusToken ? hasText : kind === SyntaxKind.BarBarToken && isTruthy(node.right);
  }
  return [
    SyntaxKind.TrueKeyword,
    SyntaxKind.ObjectLiteralExpression,
    SyntaxKind.ArrayLiteralExpression,
    SyntaxKind.NewExpression,
    SyntaxKind.ArrowFunction,
    SyntaxKind.FunctionExpression,
    SyntaxKind.RegularExpressionLiteral,
    SyntaxKind.JsxElement,
    SyntaxKind.JsxSelfClosingElement,
    SyntaxKind.JsxFragment,
  ].includes(node.kind);
}

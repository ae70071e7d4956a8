import { ts } from 'ts-morph';
import { inner, isAssignment, isInvocation, isWritten } from './nodes.js';
import { globalReferences, isReference, referencesTo, resolveReference } from './references.js';
import { descendants } from './search.js';

/** The parts of an expression that are evaluated with it, which the body of a function is not. */
function evaluated(expression: ts.Node): ts.Node[] {
  if (ts.isFunctionLike(inner(expression))) return [];
  const skip = (node: ts.Node): boolean => ts.isFunctionLike(node) || ts.isTypeNode(node);
  return descendants(expression, (node): node is ts.Node => !skip(node), skip);
}

/** Whether evaluating an expression can change anything. */
export function hasEffects(expression: ts.Node): boolean {
  return evaluated(expression).some(
    (node) =>
      isInvocation(node) ||
      isAssignment(node) ||
      ts.isTaggedTemplateExpression(node) ||
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      ts.isDeleteExpression(node) ||
      ((ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) && isWritten(node.operand)),
  );
}

/** Whether another file can change what a name holds. */
export type IsLive = (name: ts.Identifier) => boolean;

/** Whether an expression gives the same value whenever it is evaluated: literals, and variables that nothing writes. */
export function isStable(expression: ts.Node): boolean {
  return isStableAcrossFiles(expression, () => false);
}

/** As `isStable`, for a caller that can look into the files that names are imported from. */
export function isStableAcrossFiles(expression: ts.Node, isLive: IsLive): boolean {
  return (
    !hasEffects(expression) &&
    evaluated(expression).every((node) => {
      if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return false;
      if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return false;
      if (!ts.isIdentifier(node) || !isReference(node)) return true;
      const references =
        resolveReference(node)?.names.flatMap(referencesTo) ?? globalReferences(node.getSourceFile(), node.text);
      return !references.some(isWritten) && !isLive(node);
    })
  );
}

/** Whether two expressions can be evaluated in the other order with the same outcome. */
export function canReorder(first: ts.Node, second: ts.Node, isLive: IsLive = () => false): boolean {
  return (
    !(hasEffects(first) || hasEffects(second)) ||
    isStableAcrossFiles(first, isLive) ||
    isStableAcrossFiles(second, isLive)
  );
}

/** Whether a node is evaluated later than the code around it. */
export function isInFunction(node: ts.Node): boolean {
  return ts.findAncestor(node, ts.isFunctionLike) !== undefined;
}

/** Whether a node is evaluated only sometimes, as in a branch or after `&&`. */
export function isConditional(node: ts.Node): boolean {
  const isBranch = (child: ts.Node): boolean => {
    const { parent } = child;
    if (!parent) return false;
    if (ts.isConditionalExpression(parent)) return parent.condition !== child;
    if (ts.isOptionalChain(parent) || ts.isIfStatement(parent)) return parent.expression !== child;
    return (
      ts.isBinaryExpression(parent) && parent.right === child && /&&|\|\||\?\?/.test(parent.operatorToken.getText())
    );
  };
  return ts.findAncestor(node, isBranch) !== undefined;
}

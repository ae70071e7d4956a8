import { Node } from 'ts-morph';

/** Whether an expression is used in a way that `unknown` does not allow: for a member, a pattern or a spread. */
export function isTakenApart(expression: Node): boolean {
  const parent = expression.getParent();
  if (Node.isVariableDeclaration(parent)) return !Node.isIdentifier(parent.getNameNode()) && !parent.getTypeNode();
  const isSpread = Node.isSpreadAssignment(parent) || Node.isJsxSpreadAttribute(parent);
  return isSpread || Node.isPropertyAccessExpression(parent) || Node.isElementAccessExpression(parent);
}

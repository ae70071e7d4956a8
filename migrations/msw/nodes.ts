import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { FunctionNode } from '../common/nodes.js';

/** The access that reads a named member of an expression. */
export function memberOf(node: Node): { access: Node; key: string } | undefined {
  const owner = syntax.outer(node);
  const access = owner.getParent();
  if (!Node.isPropertyAccessExpression(access) && !Node.isElementAccessExpression(access)) return undefined;
  const key = access.getExpression() === owner ? syntax.keyOf(access) : undefined;
  return key === undefined ? undefined : { access, key };
}

/** The expression with the `await` and the parentheses around it. */
export function awaited(node: Node): Node {
  const parent = node.getParent();
  return Node.isAwaitExpression(parent) || Node.isParenthesizedExpression(parent) ? awaited(parent) : node;
}

/** Whether an `await` or a cast can stand in a node's place without parentheses. */
export function standsAlone(node: Node): boolean {
  const parent = node.getParentOrThrow();
  if (Node.isCallExpression(parent) || Node.isNewExpression(parent)) return parent.getExpression() !== node;
  if (Node.isBinaryExpression(parent)) return parent.getOperatorToken().getText() === '=';
  return /^(Variable|Parenthesized|PropertyAssignment|Return|ArrayLiteral|TemplateSpan|ArrowFunction)/.test(
    parent.getKindName(),
  );
}

/** Whether a function is seen to give a value on every way out. */
export function alwaysReturns(fn: FunctionNode): boolean {
  const body = fn.getBody();
  return (
    !Node.isBlock(body) ||
    (Node.isReturnStatement(body.getStatements().at(-1)) && !/\breturn\s*[;}\r\n]/.test(body.getText()))
  );
}

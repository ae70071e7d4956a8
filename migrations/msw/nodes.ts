import { type FunctionNode, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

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
  const bare = body?.getDescendantsOfKind(SyntaxKind.ReturnStatement).filter((one) => !one.getExpression()) ?? [];
  if (bare.some((one) => one.getFirstAncestor(syntax.isFunction) === fn)) return false;
  return !syntax.returnedBy(fn).some(mayBeNothing) && (!Node.isBlock(body) || leaves(body));
}

function mayBeNothing(result: Node): boolean {
  const node = syntax.inner(result);
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].some(mayBeNothing);
  if (Node.isBinaryExpression(node)) return node.getOperatorToken().getText() === '&&' || mayBeNothing(node.getRight());
  return Node.isVoidExpression(node) || /^(undefined|null)$/.test(node.getText());
}

function leaves(node: Node | undefined): boolean {
  if (Node.isBlock(node)) return node.getStatements().some(leaves);
  if (Node.isIfStatement(node)) return leaves(node.getThenStatement()) && leaves(node.getElseStatement());
  if (Node.isTryStatement(node))
    return [node.getTryBlock(), node.getCatchClause()?.getBlock() ?? []].flat().every(leaves);
  return Node.isReturnStatement(node) || Node.isThrowStatement(node);
}

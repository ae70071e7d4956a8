import { type FunctionNode, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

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

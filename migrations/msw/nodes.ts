import { syntax } from 'depmigrate';
import {
  type ArrowFunction,
  type CallExpression,
  type FunctionDeclaration,
  type FunctionExpression,
  type MethodDeclaration,
  Node,
} from 'ts-morph';

export type FunctionNode = ArrowFunction | FunctionExpression | FunctionDeclaration | MethodDeclaration;

export function isFunction(node: Node | undefined): node is FunctionNode {
  return (
    Node.isArrowFunction(node) ||
    Node.isFunctionExpression(node) ||
    Node.isFunctionDeclaration(node) ||
    Node.isMethodDeclaration(node)
  );
}

/** The access that reads a named member of an expression. */
export function memberOf(node: Node): { access: Node; key: string } | undefined {
  const owner = syntax.outer(node);
  const access = owner.getParent();
  if (!Node.isPropertyAccessExpression(access) && !Node.isElementAccessExpression(access)) return undefined;
  const key = access.getExpression() === owner ? syntax.keyOf(access) : undefined;
  return key === undefined ? undefined : { access, key };
}

/** The call whose callee an expression is. */
export function callOf(node: Node): CallExpression | undefined {
  const callee = syntax.outer(node);
  const call = callee.getParent();
  return Node.isCallExpression(call) && call.getExpression() === callee ? call : undefined;
}

export function stringOf(node: Node | undefined): string | undefined {
  return Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node) ? node.getLiteralText() : undefined;
}

export function isTypeScript(node: Node): boolean {
  return /\.[cm]?tsx?$/.test(node.getSourceFile().getBaseName());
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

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
  return /^(ArrowFunction|FunctionExpression|FunctionDeclaration|MethodDeclaration)$/.test(node?.getKindName() ?? '');
}

/** The access, named or computed, that reads a member of an expression. */
export function accessOn(node: Node): Node | undefined {
  const owner = syntax.outer(node);
  const access = owner.getParent();
  const isAccess = Node.isPropertyAccessExpression(access) || Node.isElementAccessExpression(access);
  return isAccess && access.getExpression() === owner ? access : undefined;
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

/** Whether any expression but a comma can stand in a node's place without parentheses. */
export function standsAlone(node: Node): boolean {
  const parent = node.getParentOrThrow();
  if (Node.isCallExpression(parent) || Node.isNewExpression(parent)) return parent.getExpression() !== node;
  if (Node.isBinaryExpression(parent)) return parent.getOperatorToken().getText() === '=';
  return /^(Variable|Parenthesized|PropertyAssignment|Return|ArrayLiteral|TemplateSpan|If)/.test(parent.getKindName());
}

/** Whether code that began with a bracket in this node's place could continue the statement before it. */
export function startsStatement(node: Node): boolean {
  return node.getFirstAncestor(Node.isExpressionStatement)?.getStart() === node.getStart();
}

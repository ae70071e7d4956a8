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

/** The expression that a property or prop is given. A method is its own value. */
export function valueOf(property: Node): Node | undefined {
  if (Node.isPropertyAssignment(property)) return property.getInitializer();
  if (Node.isShorthandPropertyAssignment(property)) return property.getNameNode();
  if (!Node.isJsxAttribute(property)) return Node.isMethodDeclaration(property) ? property : undefined;
  const value = property.getInitializer();
  return Node.isJsxExpression(value) ? value.getExpression() : value;
}

/** Whether code that began with a bracket in this node's place could continue the statement before it. */
export function startsStatement(node: Node): boolean {
  return node.getFirstAncestor(Node.isExpressionStatement)?.getStart() === node.getStart();
}

import {
  type ArrowFunction,
  type FunctionDeclaration,
  type FunctionExpression,
  type MethodDeclaration,
  Node,
  type ParameterDeclaration,
} from 'ts-morph';

export function isFunction(
  node: Node | undefined,
): node is ArrowFunction | FunctionDeclaration | FunctionExpression | MethodDeclaration {
  return (
    Node.isArrowFunction(node) ||
    Node.isFunctionDeclaration(node) ||
    Node.isFunctionExpression(node) ||
    Node.isMethodDeclaration(node)
  );
}

/** None for anything but a function. */
export function parametersOf(node: Node | undefined): ParameterDeclaration[] {
  return isFunction(node) ? node.getParameters() : [];
}

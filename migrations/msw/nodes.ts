import { syntax } from 'depmigrate';
import { Node, type ObjectBindingPattern, type ParameterDeclaration, SyntaxKind } from 'ts-morph';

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

export function isInside(node: Node, outer: Node): boolean {
  return node.getSourceFile() === outer.getSourceFile() && outer.containsRange(node.getPos(), node.getEnd());
}

/** The object pattern that takes a parameter or an expression apart. */
export function patternOf(node: Node): ObjectBindingPattern | undefined {
  const owner = Node.isParameterDeclaration(node) ? node : syntax.outer(node).getParent();
  const isDeclaration = Node.isParameterDeclaration(node) || Node.isVariableDeclaration(owner);
  return isDeclaration ? owner?.getFirstChildIfKind(SyntaxKind.ObjectBindingPattern) : undefined;
}

/** Whether a value is neither destructured nor read by key, so that other code may get it. */
export function isUsedWhole(node: Node): boolean {
  return !memberOf(node) && !patternOf(node);
}

/** The accesses and binding elements that read keys of a parameter. */
export function keysRead(parameter: ParameterDeclaration): { access: Node; key: string }[] {
  return [parameter, ...syntax.references(parameter)].flatMap((use) => {
    const elements =
      patternOf(use)
        ?.getElements()
        .filter((one) => !one.getDotDotDotToken()) ?? [];
    return memberOf(use) ?? elements.map((access) => ({ access, key: syntax.keyOf(access) ?? '' }));
  });
}

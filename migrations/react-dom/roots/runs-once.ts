import { syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';

const TEST = /^(it|test)(\.\w+)?$/;

export function isFunction(node: Node): boolean {
  return Node.isFunctionLikeDeclaration(node) || Node.isFunctionExpression(node);
}

/** The call to which a function is an argument. */
export function receiverOf(fn: Node): CallExpression | undefined {
  const call = syntax.outer(fn).getParentIfKind(SyntaxKind.CallExpression);
  return call?.getArguments().includes(syntax.outer(fn)) ? call : undefined;
}

/** Whether a node stands in the body of a test, with at most `act` callbacks between. */
export function isInTest(node: Node): boolean {
  const fn = node.getFirstAncestor(isFunction);
  const callee = (fn && receiverOf(fn)?.getExpression().getText()) ?? '';
  return TEST.test(callee);
}

export function isInAct(node: Node): boolean {
  const fn = node.getFirstAncestor(isFunction);
  return /(^|\.)act$/.test((fn && receiverOf(fn)?.getExpression().getText()) ?? '');
}

/** Whether code runs at most once for each run of `scope`, a function, block or file around it. */
export function runsOnceIn(scope: Node, node: Node, depth = 0): boolean {
  const boundary = node.getFirstAncestor(
    (above) =>
      above === scope || isFunction(above) || Node.isIterationStatement(above) || Node.isPropertyDeclaration(above),
  );
  if (boundary === scope) return true;
  if (!boundary || !isFunction(boundary) || depth > 8) return false;
  const holder = Node.isFunctionDeclaration(boundary)
    ? boundary
    : syntax.outer(boundary).getParentIfKind(SyntaxKind.VariableDeclaration);
  if (!holder) return isCalledOnce(boundary) && runsOnceIn(scope, boundary, depth + 1);
  const statement = Node.isVariableDeclaration(holder) ? holder.getVariableStatement() : holder;
  const uses = syntax.references(holder);
  const isOnlyUse = (use: Node): boolean =>
    isCalledOnce(use) &&
    runsOnceIn(scope, use, depth + 1) &&
    uses.every((other) => other === use || excludeEachOther(use, other));
  return !statement?.hasExportKeyword() && uses.length > 0 && uses.every(isOnlyUse);
}

/** Whether two nodes stand in different branches of one condition. */
export function excludeEachOther(first: Node, second: Node): boolean {
  const fork = first.getFirstAncestor((above) => above.containsRange(second.getPos(), second.getEnd()));
  const branches = Node.isIfStatement(fork)
    ? [fork.getThenStatement(), fork.getElseStatement()]
    : Node.isConditionalExpression(fork)
      ? [fork.getWhenTrue(), fork.getWhenFalse()]
      : [];
  return [first, second].every((node) =>
    branches.some((branch) => branch?.containsRange(node.getPos(), node.getEnd())),
  );
}

/** Whether the place of a function makes one call of it: its own, that of a promise, or that of the page's loading. */
function isCalledOnce(fn: Node): boolean {
  const parent = syntax.outer(fn).getParent();
  if (Node.isBinaryExpression(parent)) return parent.getLeft().getText() === 'window.onload';
  if (Node.isNewExpression(parent)) return parent.getExpression().getText() === 'Promise';
  if (!Node.isCallExpression(parent)) return false;
  const callee = parent.getExpression();
  if (callee === syntax.outer(fn)) return true;
  const name = syntax.keyOf(callee) ?? callee.getText();
  if (name === 'addEventListener')
    return /^.(DOMContentLoaded|load|deviceready).$/.test(parent.getArguments()[0]!.getText());
  return /^(then|catch|finally|ready|\$|jQuery|domReady|loadableReady|startup|setTimeout|requestAnimationFrame|act|startTransition)$/.test(
    name,
  );
}

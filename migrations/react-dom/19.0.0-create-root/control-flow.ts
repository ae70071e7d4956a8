import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

const CALLS_ONCE =
  /^(then|catch|finally|ready|\$|jQuery|domReady|loadableReady|startup|setTimeout|requestAnimationFrame|act|startTransition)$/;

/** The function that a node stands in, or else its file. */
export function ownerOf(node: Node): Node {
  return node.getFirstAncestor(syntax.isFunction) ?? node.getSourceFile();
}

/** The text of the callee to which a function is an argument. */
export function receiverOf(fn: Node): string {
  return fn.getParentIfKind(SyntaxKind.CallExpression)?.getExpression().getText() ?? '';
}

/** Whether code runs at most once for each run of `scope`, a function, block or file around it. */
export function runsOnceIn(scope: Node, node: Node, depth = 0): boolean {
  const mayRepeat = (above: Node): boolean =>
    syntax.isFunction(above) || Node.isIterationStatement(above) || Node.isClassLikeDeclarationBase(above);
  const boundary = node.getFirstAncestor((above) => above === scope || mayRepeat(above));
  if (boundary === scope) return true;
  if (!syntax.isFunction(boundary) || depth > 8) return false;
  const holder = holderOf(boundary);
  const uses = holder ? syntax.references(holder) : [boundary];
  const isOnlyCall = (use: Node): boolean =>
    isCalledOnce(use) &&
    runsOnceIn(scope, use, depth + 1) &&
    uses.every((other) => other === use || excludeEachOther(use, other));
  const statement = Node.isVariableDeclaration(holder) ? holder.getVariableStatement() : holder;
  return !(Node.isExportable(statement) && statement.hasExportKeyword()) && uses.length > 0 && uses.every(isOnlyCall);
}

/** Whether code can run only once `call` has begun: it stands later, or in a function that is used only later. */
export function runsAfter(node: Node, call: Node, depth = 0): boolean {
  const fn = node.getAncestors().findLast((above) => syntax.isFunction(above) && !call.getAncestors().includes(above));
  const holder = fn && holderOf(fn);
  if (!holder) return node.getStart() > call.getStart();
  const uses = syntax.references(holder).filter((use) => !use.getAncestors().includes(holder));
  return depth < 4 && uses.every((use) => runsAfter(use, call, depth + 1));
}

/** Whether two nodes stand in different branches of one condition. */
export function excludeEachOther(first: Node, second: Node): boolean {
  const holds = (outer: Node, inner: Node): boolean => outer.containsRange(inner.getPos(), inner.getEnd());
  const fork = first.getFirstAncestor((above) => holds(above, second));
  const test = fork?.asKind(SyntaxKind.IfStatement)?.getExpression();
  const condition = test ?? fork?.asKind(SyntaxKind.ConditionalExpression)?.getCondition();
  return condition !== undefined && !holds(condition, first) && !holds(condition, second);
}

/** Whether nothing takes the value of an expression. */
export function isDiscarded(node: Node): boolean {
  const parent = syntax.outer(node).getParent();
  if (Node.isExpressionStatement(parent) || Node.isVoidExpression(parent)) return true;
  if (Node.isConditionalExpression(parent) || Node.isAwaitExpression(parent)) return isDiscarded(parent);
  if (Node.isBinaryExpression(parent))
    return /^(&&|\|\|)$/.test(parent.getOperatorToken().getText()) && parent.getRight() === node && isDiscarded(parent);
  if (Node.isPropertyAccessExpression(parent))
    return /^(catch|finally)$/.test(parent.getName()) && isDiscarded(parent.getParentOrThrow());
  if (!Node.isArrowFunction(parent)) return false;
  const holder = holderOf(parent);
  const uses = holder ? syntax.references(holder) : [syntax.outer(parent)];
  return uses.map((use) => use.getParent()).every((call) => Node.isCallExpression(call) && isDiscarded(call));
}

/** The declaration that gives a function its name. */
function holderOf(fn: Node): Node | undefined {
  return Node.isFunctionDeclaration(fn) ? fn : syntax.outer(fn).getParentIfKind(SyntaxKind.VariableDeclaration);
}

/** Whether the place of a function makes one call of it: its own, that of a promise, or that of the page's loading. */
function isCalledOnce(fn: Node): boolean {
  const parent = syntax.outer(fn).getParent();
  if (Node.isBinaryExpression(parent)) return parent.getLeft().getText() === 'window.onload';
  if (Node.isNewExpression(parent)) return parent.getExpression().getText() === 'Promise';
  if (!Node.isCallExpression(parent)) return false;
  const name = syntax.keyOf(parent.getExpression()) ?? parent.getExpression().getText();
  const event = name === 'addEventListener' ? syntax.stringOf(parent.getArguments()[0]) : undefined;
  return (
    syntax.callOf(fn) === parent || CALLS_ONCE.test(name) || /^(DOMContentLoaded|load|deviceready)$/.test(event ?? '')
  );
}

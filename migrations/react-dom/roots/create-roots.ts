import { type Code, type MigrationContext, code, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { areDistinct, mayBeNull, scopeOf, variableOf } from './container.js';
import { excludeEachOther, isFunction, isInAct, isInTest, runsOnceIn } from './runs-once.js';

const CLIENT = 'react-dom/client';
const ADVICE = {
  render: `Make one root for the container with createRoot from ${CLIENT}, keep it, and call root.render(element).`,
  hydrate: `Call hydrateRoot(container, element) from ${CLIENT} once, and root.render(element) for later updates.`,
  unmountComponentAtNode: 'Keep the root that createRoot or hydrateRoot gives, and call root.unmount().',
};
type Name = keyof typeof ADVICE;

/** A call of `render` or `hydrate`. */
interface Mount {
  call: CallExpression;
  name: Name;
  element: Node;
  container: Node;
}

/** Rewrites `render` and `hydrate` where each container is sure to get one root, and reports the other places. */
export function createRoots(context: MigrationContext): void {
  const { edit, report } = context;
  const mounts = (['render', 'hydrate'] as const).flatMap((name) =>
    callsOf(context, name).flatMap((call): Mount[] => {
      const [element, container] = call.getArguments();
      if (element && container && !call.getArguments().some(Node.isSpreadElement))
        return [{ call, name, element, container }];
      report(call, ADVICE[name]);
      return [];
    }),
  );
  const unmounts = new Set(callsOf(context, 'unmountComponentAtNode'));
  const all = [...unmounts];
  for (const mount of mounts) {
    const { call, name, container } = mount;
    const isNear = (other: Node): boolean => other.getSourceFile() === call.getSourceFile();
    const own = all.filter(
      (other) => isNear(other) && !areDistinct(context, container, other.getArguments()[0] ?? other),
    );
    const obstacle = findObstacle(
      context,
      mount,
      mounts.filter((other) => other !== mount && isNear(other.call)),
    );
    const isKept = own.every((other) => canReachRoot(mount, other));
    if (obstacle || !isKept) {
      report(call, `${obstacle ?? 'This container is unmounted elsewhere.'} ${ADVICE[name]}`);
      continue;
    }
    const root = own.length > 0 ? freeName(call) : undefined;
    rewrite(context, mount, root);
    for (const unmount of own) {
      edit.replace(unmount, `${root}.unmount()`);
      unmounts.delete(unmount);
    }
  }
  for (const unmount of unmounts) report(unmount, ADVICE.unmountComponentAtNode);
}

/** The calls of a function that name it on the spot. Any other use of it, such as a mock or an alias, is reported. */
function callsOf({ usages, report }: MigrationContext, name: Name): CallExpression[] {
  const calls: CallExpression[] = [];
  for (const { node, certain, direct } of usages.trace(name, { interop: true })) {
    const call = syntax.outer(node).getParentIfKind(SyntaxKind.CallExpression);
    const isImport = Node.isImportSpecifier(node) || Node.isBindingElement(node);
    if (call?.getExpression() === syntax.outer(node) && certain && direct) calls.push(call);
    else if (!isImport) report(node, `${name} of react-dom is gone in React 19. ${ADVICE[name]}`);
  }
  return calls;
}

function findObstacle(context: MigrationContext, mount: Mount, others: Mount[]): string | undefined {
  const { call, name, container } = mount;
  if (call.getArguments().length > 2) return 'A root takes no callback: move its work to an effect or a ref.';
  if (!isDiscarded(call)) return 'A root does not give the instance of the component: take it with a ref.';
  const isShared = (other: Mount): boolean =>
    !excludeEachOther(call, other.call) && !areDistinct(context, container, other.container);
  if (!runsOnceIn(scopeOf(context, container), call) || others.some(isShared))
    return 'This container may be rendered into more than once.';
  const canFlush = name === 'render' && (isInTest(call) || runsOnceIn(call.getSourceFile(), call));
  return needsDomAtOnce(mount) && !canFlush
    ? 'The code after this reads the DOM, which a root fills later.'
    : undefined;
}

function isDiscarded(node: Node): boolean {
  const parent = syntax.outer(node).getParent();
  if (Node.isExpressionStatement(parent) || Node.isVoidExpression(parent)) return true;
  if (Node.isConditionalExpression(parent) || Node.isAwaitExpression(parent)) return isDiscarded(parent);
  if (Node.isBinaryExpression(parent))
    return /^(&&|\|\|)$/.test(parent.getOperatorToken().getText()) && parent.getRight() === node && isDiscarded(parent);
  if (!Node.isArrowFunction(parent)) return false;
  const holder = syntax.outer(parent).getParent();
  if (Node.isCallExpression(holder)) return isDiscarded(holder) || isEndOfChain(holder);
  const isCalledForEffect = (use: Node): boolean =>
    Node.isCallExpression(use.getParent()) && isDiscarded(use.getParentOrThrow());
  return Node.isVariableDeclaration(holder) && syntax.references(holder).every(isCalledForEffect);
}

function isEndOfChain(call: Node): boolean {
  const access = call.getParentIfKind(SyntaxKind.PropertyAccessExpression);
  return /^(catch|finally)$/.test(access?.getName() ?? '') && isDiscarded(access!.getParentOrThrow());
}

/** `render` filled the container before it returned. Tests rely on that, and so may the statements that follow. */
function needsDomAtOnce({ call, container }: Mount): boolean {
  if (isInAct(call)) return false;
  if (isInTest(call)) return true;
  const fn = call.getFirstAncestor(isFunction) ?? call.getSourceFile();
  const name = syntax.inner(container).getText();
  const uses = /^[\w$]+$/.test(name) ? syntax.identifiers(call.getSourceFile(), name) : [];
  const isLater = (node: Node): boolean =>
    node.getPos() >= call.getEnd() &&
    (node.getFirstAncestor(isFunction) ?? call.getSourceFile()) === fn &&
    !excludeEachOther(call, node);
  const isRead = (use: Node): boolean =>
    Node.isReturnStatement(use.getParent()) ||
    /^(query|get|inner|outer|first|last|child|text|offset|client|scroll)/.test(
      syntax.keyOf(use.getParentOrThrow()) ?? '',
    );
  const refs = call
    .getDescendantsOfKind(SyntaxKind.JsxAttribute)
    .filter((attribute) => syntax.keyOf(attribute) === 'ref');
  const hasSequel = (call.getFirstAncestor(Node.isStatement)?.getNextSiblings().length ?? 0) > 0;
  return uses.filter(isLater).some(isRead) || (refs.length > 0 && hasSequel);
}

/** Whether an unmount could use a constant that is declared in place of the mount. */
function canReachRoot({ call, container }: Mount, unmount: CallExpression): boolean {
  const block = call.getParentIfKind(SyntaxKind.ExpressionStatement)?.getParent();
  const variable = variableOf(container);
  if (!variable || variable !== variableOf(unmount.getArguments()[0] ?? unmount)) return false;
  if (!(Node.isBlock(block) || Node.isSourceFile(block)) || !unmount.getAncestors().includes(block)) return false;
  const isHandler = Node.isArrowFunction(unmount.getParent()) && Node.isJsxExpression(unmount.getParent()?.getParent());
  return (isHandler || isDiscarded(unmount)) && runsAfter(unmount, call);
}

/** Whether code can run only once `call` has begun: it stands later, or in a function that is used only later. */
function runsAfter(node: Node, call: Node, depth = 0): boolean {
  const fn = node.getAncestors().findLast((above) => isFunction(above) && !call.getAncestors().includes(above));
  const holder = Node.isFunctionDeclaration(fn) ? fn : fn?.getParentIfKind(SyntaxKind.VariableDeclaration);
  if (!holder) return node.getStart() > call.getStart();
  const uses = syntax.references(holder).filter((use) => !use.getAncestors().includes(holder));
  return depth < 4 && uses.every((use) => runsAfter(use, call, depth + 1));
}

function freeName(near: Node): string {
  const scope = near.getParentOrThrow().getParentOrThrow();
  const isTaken = (name: string): boolean =>
    syntax.identifiers(near.getSourceFile(), name).some((other) => other.getAncestors().includes(scope));
  const suffix = syntax.inner((near as CallExpression).getArguments()[1]!).getText();
  const hasNeighbour = scope.getText().split('unmountComponentAtNode(').length > 2;
  let name = hasNeighbour || isTaken('root') ? `${suffix}Root` : 'root';
  while (isTaken(name)) name = `_${name}`;
  return name;
}

function rewrite(context: MigrationContext, mount: Mount, root: string | undefined): void {
  const { edit } = context;
  const { call, name, element, container } = mount;
  const isTight = Node.isLeftHandSideExpression(container) || Node.isParenthesizedExpression(container);
  const target: Code = !mayBeNull(context, container) ? container : isTight ? [container, '!'] : ['(', container, ')!'];
  const span = (start: number, end: number): Code => ({ file: call, start, end });
  const opening = span(call.getExpression().getEnd(), element.getStart());
  const between = { file: call, start: element.getEnd(), end: container.getStart() };
  const closing = span(container.getEnd(), call.getEnd());
  if (name === 'hydrate') {
    const hydrated = [edit.addImport(call, CLIENT, 'hydrateRoot'), opening, target, between, element, closing];
    return edit.replace(call, root ? [`const ${root} = `, hydrated] : hydrated);
  }
  const created = code`${edit.addImport(call, CLIENT, 'createRoot')}(${target})`;
  const hasComment = /\/[/*]/.test(call.getSourceFile().getFullText().slice(between.start, between.end));
  const rest = hasComment ? [between, ')'] : closing;
  const rendered = code`${root ?? created}.render${opening}${element}${rest}`;
  const flushed = needsDomAtOnce(mount)
    ? code`${edit.addImport(call, 'react-dom', 'flushSync')}(() => ${rendered})`
    : rendered;
  edit.replace(call, root ? code`const ${root} = ${created};\n${flushed}` : flushed);
}

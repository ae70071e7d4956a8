import { type Code, type MigrationContext, code, defineMigration, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { areDistinct, mayBeNull, rendersOnce, variableOf } from './container.js';
import { excludeEachOther, isDiscarded, runsAfter, runsOnceIn } from './control-flow.js';
import { isInTestBody, needsDomAtOnce } from './dom-reads.js';

const CLIENT = 'react-dom/client';
const ADVICE = {
  render: `Make one root for the container with createRoot from ${CLIENT}, keep it, and call root.render(element).`,
  hydrate: `Call hydrateRoot(container, element) from ${CLIENT} once, and root.render(element) for later updates.`,
  unmountComponentAtNode: 'Keep the root that createRoot or hydrateRoot gives, and call root.unmount().',
};

/** A call of one of the three removed functions. */
interface RootCall {
  name: keyof typeof ADVICE;
  call: CallExpression;
  container: Node;
}

/** Rewrites `render` and `hydrate` where each container is sure to get one root, and reports the other places. */
export default defineMigration((context) => {
  const { edit, report } = context;
  const mounts = [...callsOf(context, 'render'), ...callsOf(context, 'hydrate')];
  const unmounts = callsOf(context, 'unmountComponentAtNode');
  const left = new Set(unmounts);
  const containers = mounts.map(({ container }) => container);
  for (const mount of mounts) {
    const { name, call, container } = mount;
    const maySharePlace = (other: RootCall): boolean =>
      other.call.getSourceFile() === call.getSourceFile() && !areDistinct(context, container, other.container);
    const rivals = mounts.filter(
      (other) => other !== mount && maySharePlace(other) && !excludeEachOther(call, other.call),
    );
    const own = unmounts.filter(maySharePlace);
    const needsFlush = needsDomAtOnce(context, call, containers);
    const canFlush = name === 'render' && (isInTestBody(call) || runsOnceIn(call.getSourceFile(), call));
    const leave = (reason: string): void => report(call, `${reason} ${ADVICE[name]}`);

    if (call.getArguments().length > 2) leave('A root takes no callback: move its work to an effect or a ref.');
    else if (!isDiscarded(call)) leave('A root does not give the instance of the component: take it with a ref.');
    else if (rivals.length > 0 || !rendersOnce(context, call, container))
      leave('This container may be rendered into more than once.');
    else if (needsFlush && !canFlush) leave('The code after this reads the DOM, which a root fills later.');
    else if (!own.every((unmount) => canReachRoot(mount, unmount))) leave('This container is unmounted elsewhere.');
    else {
      const root = own.length > 0 ? rootName(mount) : undefined;
      writeRoot(context, mount, root, needsFlush);
      for (const unmount of own) {
        edit.replace(unmount.call, `${root}.unmount()`);
        left.delete(unmount);
      }
    }
  }
  for (const { call, name } of left) report(call, ADVICE[name]);
});

/** The calls that name a function and their container on the spot. Any other use, such as a mock, is reported. */
function callsOf({ usages, report }: MigrationContext, name: RootCall['name']): RootCall[] {
  return usages.trace(name, { interop: true }).flatMap(({ node, certain, direct }) => {
    const call = certain && direct ? syntax.callOf(node) : undefined;
    const container = call?.getArguments()[name === 'unmountComponentAtNode' ? 0 : 1];
    if (call && container && !call.getArguments().some(Node.isSpreadElement)) return [{ name, call, container }];
    if (!Node.isImportSpecifier(node) && !Node.isBindingElement(node))
      report(node, `${name} of react-dom is gone in React 19. ${ADVICE[name]}`);
    return [];
  });
}

/** Whether an unmount could use a constant that is declared in place of the mount. */
function canReachRoot(mount: RootCall, { call, container }: RootCall): boolean {
  const block = mount.call.getParentIfKind(SyntaxKind.ExpressionStatement)?.getParent();
  if (!(Node.isBlock(block) || Node.isSourceFile(block)) || !call.getAncestors().includes(block)) return false;
  if (!variableOf(container) || variableOf(container) !== variableOf(mount.container)) return false;
  const isHandler = Node.isJsxExpression(call.getParentIfKind(SyntaxKind.ArrowFunction)?.getParent());
  return (isHandler || isDiscarded(call)) && runsAfter(call, mount.call);
}

/** `root`; or, where a block may get several, a name after the container. */
function rootName({ call, container }: RootCall): string {
  const block = call.getParentOrThrow().getParentOrThrow();
  const isAlone = block.getText().split('unmountComponentAtNode(').length <= 2;
  return syntax.freeName(block, isAlone ? 'root' : `${syntax.inner(container).getText()}Root`);
}

function writeRoot(context: MigrationContext, mount: RootCall, root: string | undefined, needsFlush: boolean): void {
  const { edit } = context;
  const { name, call, container } = mount;
  const element = call.getArguments()[0]!;
  const isTight = Node.isLeftHandSideExpression(container) || Node.isParenthesizedExpression(container);
  const target: Code = !mayBeNull(context, container) ? container : isTight ? [container, '!'] : ['(', container, ')!'];
  // The text around the arguments keeps their layout and comments.
  const opening = { file: call, start: call.getExpression().getEnd(), end: element.getStart() };
  const between = { file: call, start: element.getEnd(), end: container.getStart() };
  const closing = { file: call, start: container.getEnd(), end: call.getEnd() };
  if (name === 'hydrate') {
    const hydrated = [edit.addImport(call, CLIENT, 'hydrateRoot'), opening, target, between, element, closing];
    return edit.replace(call, root ? [`const ${root} = `, hydrated] : hydrated);
  }
  const created = code`${edit.addImport(call, CLIENT, 'createRoot')}(${target})`;
  const hasComment = /\/[/*]/.test(call.getSourceFile().getFullText().slice(between.start, between.end));
  const rendered = code`${root ?? created}.render${opening}${element}${hasComment ? [between, ')'] : closing}`;
  const flushed = needsFlush ? code`${edit.addImport(call, 'react-dom', 'flushSync')}(() => ${rendered})` : rendered;
  edit.replace(call, root ? code`const ${root} = ${created};\n${flushed}` : flushed);
}

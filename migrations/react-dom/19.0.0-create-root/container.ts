import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind, type VariableDeclaration } from 'ts-morph';
import { ownerOf, receiverOf, runsOnceIn } from './control-flow.js';

const CREATES = /\.(createElement(NS)?|createDocumentFragment|attachShadow)$/;

/** The variable that a container is read from, unless something writes to it. */
export function variableOf(container: Node): VariableDeclaration | undefined {
  const variable = syntax.declarations(syntax.inner(container))[0]?.getParentIfKind(SyntaxKind.VariableDeclaration);
  return variable && !syntax.references(variable).some(syntax.isWritten) ? variable : undefined;
}

/** Whether a call runs at most once for each element that its container may be. */
export function rendersOnce({ usages }: MigrationContext, call: Node, container: Node): boolean {
  const value = usages.definition(container);
  const file = call.getSourceFile();
  const loop = loopOf(value);
  if (loop) return runsOnceIn(loop, call) && runsOnceIn(file, loop);
  const isFresh = isCreated(value) && value.getSourceFile() === file;
  const maker = isFresh && value.getFirstAncestor((above) => Node.isBlock(above) || syntax.isFunction(above));
  return runsOnceIn(maker || file, call);
}

/** Whether two containers are known to be different elements. */
export function areDistinct({ usages }: MigrationContext, first: Node, second: Node): boolean {
  const both = [first, second].map(usages.definition);
  if (both[0] === both[1]) return false;
  if (both.some(isCreated))
    return both.every((node) => Node.isCallExpression(node) || node.getText() === 'document.body');
  const [one, other] = both.map(selectorOf);
  return one !== undefined && other !== undefined && one !== other;
}

/** Whether TypeScript may take a container for null, which `render` accepted and `createRoot` does not. */
export function mayBeNull({ usages }: MigrationContext, container: Node): boolean {
  const isAsserted = (node: Node | undefined): boolean =>
    Node.isNonNullExpression(node) ||
    ((Node.isAsExpression(node) || Node.isTypeAssertion(node)) &&
      !/null|undefined/.test(node.getTypeNode()!.getText()));
  if (!syntax.isTypeScript(container) || isGuarded(container)) return false;
  if (isAsserted(container) || isAsserted(variableOf(container)?.getInitializer())) return false;
  const declared = syntax.declarations(container)[0]?.getParent();
  const type = Node.isTyped(declared) ? declared.getTypeNode() : undefined;
  if (type) return !/^(HTML\w*)?Element$/.test(type.getText());
  const value = usages.definition(container);
  return !loopOf(value) && !isCreated(value) && !/^document(\.body)?$/.test(value.getText());
}

function isCreated(value: Node | undefined): boolean {
  if (!Node.isCallExpression(value)) return false;
  const callee = value.getExpression().getText();
  return CREATES.test(callee) || (callee.endsWith('.appendChild') && isCreated(value.getArguments()[0]));
}

/** The `for…of`, or the callback of `forEach`, that gives a variable each item in turn. */
function loopOf(variable: Node): Node | undefined {
  if (Node.isVariableDeclaration(variable)) return variable.getParent().getParentIfKind(SyntaxKind.ForOfStatement);
  const isItem = Node.isParameterDeclaration(variable) && variable.getChildIndex() === 0;
  return isItem && receiverOf(variable.getParent()).endsWith('.forEach') ? variable.getParent() : undefined;
}

function selectorOf(value: Node): string | undefined {
  if (!Node.isCallExpression(value)) return undefined;
  const [method, text] = [syntax.keyOf(value.getExpression()), syntax.stringOf(value.getArguments()[0])];
  return method === 'querySelector' ? text : method === 'getElementById' && text ? `#${text}` : undefined;
}

/** Whether a variable stands under `if (it)`, or after an `if (!it)` that leaves the function. */
function isGuarded(variable: Node): boolean {
  const name = variable.getText();
  const isTest = (node: Node | undefined, ...forms: string[]): boolean =>
    Node.isIfStatement(node) && forms.includes(node.getExpression().getText().replace(/\s/g, ''));
  const leaves = (earlier: Node): boolean =>
    isTest(earlier, `!${name}`, `${name}===null`, `${name}==null`) &&
    /\)\s*\{?\s*(throw|return)\b/.test(earlier.getText());
  const guards = (node: Node): boolean =>
    node.getParentIfKind(SyntaxKind.IfStatement)?.getThenStatement() === node
      ? isTest(node.getParent(), name, `${name}!==null`, `${name}!=null`)
      : ownerOf(node) === ownerOf(variable) && node.getPreviousSiblings().some(leaves);
  return Node.isIdentifier(variable) && variable.getAncestors().filter(Node.isStatement).some(guards);
}

import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind, type VariableDeclaration } from 'ts-morph';
import { isFunction, receiverOf } from './runs-once.js';

const CREATES = /\.(createElement(NS)?|createDocumentFragment|attachShadow)$/;

/** The variable that a container is read from, unless something writes to it. */
export function variableOf(container: Node): VariableDeclaration | undefined {
  const [name] = syntax.declarations(syntax.inner(container));
  const variable = name?.getParentIfKind(SyntaxKind.VariableDeclaration);
  return variable && !syntax.references(variable).some(syntax.isWritten) ? variable : undefined;
}

/** The code of which each run gives the container another element: a block that makes one, or else the whole file. */
export function scopeOf({ usages }: MigrationContext, container: Node): Node {
  const value = usages.definition(container);
  const file = container.getSourceFile();
  if (value.getSourceFile() !== file) return file;
  if (Node.isParameterDeclaration(value)) return isEachElement(value) ? value.getParent() : file;
  const loop = Node.isVariableDeclaration(value) && value.getParent().getParentIfKind(SyntaxKind.ForOfStatement);
  if (loop) return loop;
  return (isCreated(value) && value.getFirstAncestor((above) => Node.isBlock(above) || isFunction(above))) || file;
}

/** Whether two containers are known to be different elements. */
export function areDistinct({ usages }: MigrationContext, first: Node, second: Node): boolean {
  const [one, other] = [first, second].map(usages.definition) as [Node, Node];
  if (one === other) return false;
  if (isCreated(one) || isCreated(other))
    return [one, other].every((node) => Node.isCallExpression(node) || node.getText() === 'document.body');
  const [a, b] = [one, other].map(selectorOf);
  return a !== undefined && b !== undefined && a !== b;
}

/** Whether TypeScript may take a container for null, which `render` accepted and `createRoot` does not. */
export function mayBeNull({ usages }: MigrationContext, container: Node): boolean {
  if (!/\.[cm]?tsx?$/.test(container.getSourceFile().getFilePath())) return false;
  const written = variableOf(container)?.getInitializer();
  const isAsserted = (node: Node | undefined): boolean =>
    Node.isNonNullExpression(node) ||
    ((Node.isAsExpression(node) || Node.isTypeAssertion(node)) &&
      !/null|undefined/.test(node.getTypeNode()!.getText()));
  if (isAsserted(container) || isAsserted(written) || isGuarded(container)) return false;
  const value = usages.definition(container);
  const declared = syntax.declarations(container)[0]?.getParent();
  const type = Node.isTyped(declared) ? declared.getTypeNode() : undefined;
  if (type) return !/^(HTML\w*)?Element$/.test(type.getText());
  if (Node.isParameterDeclaration(value) && isEachElement(value)) return false;
  return !isCreated(value) && !/^document(\.body)?$/.test(value.getText());
}

function isCreated(value: Node): boolean {
  if (!Node.isCallExpression(value)) return false;
  const callee = value.getExpression().getText();
  const [first] = value.getArguments();
  return CREATES.test(callee) || (callee.endsWith('.appendChild') && first !== undefined && isCreated(first));
}

function isEachElement(parameter: Node): boolean {
  const receiver = receiverOf(parameter.getParentOrThrow());
  return /\.forEach$/.test(receiver?.getExpression().getText() ?? '') && parameter.getChildIndex() === 0;
}

function selectorOf(value: Node): string | undefined {
  if (!Node.isCallExpression(value)) return undefined;
  const [first] = value.getArguments();
  const name = syntax.keyOf(value.getExpression());
  if (!Node.isStringLiteral(first)) return undefined;
  if (name === 'getElementById') return `#${first.getLiteralText()}`;
  return name === 'querySelector' ? first.getLiteralText() : undefined;
}

function isGuarded(container: Node): boolean {
  const name = container.getText();
  const tests = (condition: Node, forms: string[]): boolean => forms.includes(condition.getText().replace(/\s/g, ''));
  return [container, ...container.getAncestors()].some((node) => {
    const parent = node.getParent();
    if (Node.isIfStatement(parent) && parent.getThenStatement() === node)
      return Node.isIdentifier(container) && tests(parent.getExpression(), [name, `${name}!==null`, `${name}!=null`]);
    const leaves = (earlier: Node): boolean =>
      Node.isIfStatement(earlier) &&
      tests(earlier.getExpression(), [`!${name}`, `${name}===null`, `${name}==null`]) &&
      /^\{?\s*(throw|return)\b/.test(earlier.getThenStatement().getText());
    // A function declaration does not keep what was learnt above it.
    const isNear = container.getFirstAncestor(isFunction) === node.getFirstAncestor(isFunction);
    return Node.isIdentifier(container) && Node.isStatement(node) && isNear && node.getPreviousSiblings().some(leaves);
  });
}

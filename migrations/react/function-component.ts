import { type MigrationContext, syntax } from 'depmigrate';
import {
  type ArrowFunction,
  type FunctionDeclaration,
  type FunctionExpression,
  Node,
  type ObjectBindingPattern,
  SyntaxKind,
} from 'ts-morph';

export type ComponentFunction = ArrowFunction | FunctionExpression | FunctionDeclaration;

/** A function component as one statement declares it, perhaps inside `memo` or `forwardRef`. */
export interface FunctionComponent {
  name: string;
  declaration: Node;
  statement: Node;
  fn: ComponentFunction;
}

export function isComponentFunction(node: Node | undefined): node is ComponentFunction {
  return Node.isArrowFunction(node) || Node.isFunctionExpression(node) || Node.isFunctionDeclaration(node);
}

/** The component that a name of its own file stands for, if no other name can stand for its function. */
export function componentAt({ usages }: MigrationContext, reference: Node): FunctionComponent | undefined {
  const declaration = syntax.declarations(syntax.inner(reference))[0]?.getParent();
  const fn = usages.definition(reference);
  if (!declaration || !isComponentFunction(fn)) return undefined;
  const statement = Node.isVariableDeclaration(declaration) ? declaration.getVariableStatement() : declaration;
  const isOwn = fn === declaration || fn.getAncestors().includes(declaration);
  return statement && isOwn ? { name: syntax.inner(reference).getText(), declaration, statement, fn } : undefined;
}

/** The destructuring through which a component reads all of its props: its parameter, or its parameter's only use. */
export function patternOf({ fn }: FunctionComponent): ObjectBindingPattern | undefined {
  const name = fn.getParameters()[0]?.getNameNode();
  if (!name || /\barguments\b/.test(fn.getText())) return undefined;
  if (Node.isObjectBindingPattern(name)) return name;
  const [use, ...others] = syntax.references(name);
  const variable = others.length === 0 ? use?.getParentIfKind(SyntaxKind.VariableDeclaration) : undefined;
  return variable?.getNameNode().asKind(SyntaxKind.ObjectBindingPattern);
}

export function propsTypeOf({ fn }: FunctionComponent): Node | undefined {
  return fn.getParameters()[0]?.getTypeNode();
}

/** Under a type such as `FC`, or that of `memo`, `defaultProps` had to fit the props and made none of them optional. */
export function hasDeclaredType({ declaration, fn }: FunctionComponent): boolean {
  const variable = declaration.asKind(SyntaxKind.VariableDeclaration);
  return variable !== undefined && (variable.getTypeNode() !== undefined || variable.getInitializer() !== fn);
}

import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { type JsxSpreadAttribute, Node, type ObjectBindingPattern, SyntaxKind } from 'ts-morph';

/** A function component as one statement declares it, perhaps inside `memo` or `forwardRef`. */
export interface FunctionComponent {
  statement: Node;
  fn: FunctionNode;
  /** The destructuring through which it reads all of its props: its parameter, or its parameter's only use. */
  pattern: ObjectBindingPattern | undefined;
  /** The places that use the rest of that pattern, if each of them spreads it into JSX. */
  spreads: JsxSpreadAttribute[];
  /** Under a type such as `FC`, or that of `memo`, `defaultProps` had to fit the props and made none of them optional. */
  hasDeclaredType: boolean;
}

/** The component that a name of its own file stands for, if no other name can stand for its function. */
export function componentAt({ usages }: MigrationContext, reference: Node): FunctionComponent | undefined {
  const declaration = syntax.declarations(syntax.inner(reference))[0]?.getParent();
  const fn = usages.definition(reference);
  if (!declaration || !syntax.isFunction(fn) || ![fn, ...fn.getAncestors()].includes(declaration)) return undefined;
  const variable = declaration.asKind(SyntaxKind.VariableDeclaration);
  const pattern = patternOf(fn);
  const rest = pattern?.getElements().find((element) => element.getDotDotDotToken());
  const places = rest ? syntax.references(rest).map((use) => syntax.outer(use).getParent()) : [];
  return {
    statement: variable?.getVariableStatement() ?? declaration,
    fn,
    pattern,
    spreads: places.every(Node.isJsxSpreadAttribute) ? places : [],
    hasDeclaredType:
      variable !== undefined && (variable.getTypeNode() !== undefined || variable.getInitializer() !== fn),
  };
}

function patternOf(fn: FunctionNode): ObjectBindingPattern | undefined {
  const name = fn.getParameters()[0]?.getNameNode();
  if (!name || /\barguments\b/.test(fn.getText())) return undefined;
  const [use, ...others] = syntax.references(name);
  const variable = others.length === 0 ? use?.getParentIfKind(SyntaxKind.VariableDeclaration) : undefined;
  return (variable?.getNameNode() ?? name).asKind(SyntaxKind.ObjectBindingPattern);
}

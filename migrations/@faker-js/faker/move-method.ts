import { type Edit, type Usage, syntax } from 'depmigrate';
import { type Identifier, Node, SyntaxKind } from 'ts-morph';

/** The object and the name of `a.b` or `a['b']`. */
function accessOf(node: Node | undefined): { owner: Node; name: Node } | undefined {
  if (Node.isPropertyAccessExpression(node))
    return { owner: syntax.inner(node.getExpression()), name: node.getNameNode() };
  if (!Node.isElementAccessExpression(node) || !syntax.keyOf(node)) return undefined;
  return { owner: syntax.inner(node.getExpression()), name: node.getArgumentExpressionOrThrow() };
}

/**
 * Gives the function that respells a use of a method, or nothing if its place cannot name the new one. The function adds
 * to `released` each reference to a variable that it replaces.
 */
export function planMove(
  edit: Edit,
  { node, name }: Usage,
  from: string,
  to: string,
): ((released: Set<Node>) => void) | undefined {
  const [[oldModule, oldMethod], [module, method]] = [from.split('.'), to.split('.') as [string, string]];
  if (!name) return undefined;
  if (!oldMethod) return Node.isPropertyAccessExpression(node) ? () => edit.replace(name, to) : undefined;
  const owner = accessOf(node)?.owner;
  const [access, instance] = [accessOf(owner), owner && instanceBehind(owner)];
  if (module !== oldModule && !access && !instance) return undefined;
  return (released) => {
    if (method !== oldMethod) edit.rename(name, method);
    if (module === oldModule) return;
    if (access) return edit.rename(access.name, module);
    edit.replace(owner!, `${instance}.${module}`);
    released.add(owner!);
  };
}

/** For a name from `const { datatype } = faker` or `const d = faker.datatype`: `faker`, if that is in reach. */
function instanceBehind(reference: Node): string | undefined {
  const [name] = syntax.declarations(reference);
  const declared = name?.getParent();
  const variable = Node.isBindingElement(declared) ? declared.getParent().getParent() : declared;
  const source = Node.isVariableDeclaration(variable) ? variable.getInitializer() : undefined;
  const instance = variable === declared ? accessOf(source)?.owner : source;
  const [origin] = instance ? syntax.declarations(instance) : [];
  if (!name || !origin) return undefined;
  const isOther = (other: Identifier): boolean =>
    other !== origin && syntax.declarations(other).some((one) => one !== origin);
  const isShadowed = syntax.identifiers(reference.getSourceFile(), origin.getText()).some(isOther);
  return isShadowed || [name, origin].flatMap(syntax.references).some(syntax.isWritten) ? undefined : origin.getText();
}

/** Removes the variables that only these references used. */
export function removeUnused(edit: Edit, released: Set<Node>): void {
  const unused = [...new Set([...released].flatMap(syntax.declarations))]
    .filter((name) => syntax.references(name).every((reference) => released.has(reference)))
    .map((name): Node => name.getParent());
  for (const declared of unused) {
    const statement = declared.getFirstAncestorByKind(SyntaxKind.VariableStatement);
    if (!statement || statement.hasExportKeyword()) continue;
    const pattern = declared.getParentIfKind(SyntaxKind.ObjectBindingPattern);
    const isEmptied = pattern?.getElements().every((element) => unused.includes(element)) ?? true;
    const gone = isEmptied && pattern ? pattern.getParent() : declared;
    edit.remove(isEmptied && statement.getDeclarations().length === 1 ? statement : gone);
  }
}

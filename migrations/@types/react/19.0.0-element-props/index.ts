import { defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { memberOf } from '../../../react/own-props.js';
import { reactUsages } from '../../../react/react-names.js';
import { isTypeScript } from '../../../common/nodes.js';

const MESSAGE =
  'The props of a plain ReactElement are unknown now, not any. Name them, as in ReactElement<Props> or isValidElement<Props>(child).';

export default defineMigration((context) => {
  const { report } = context;
  const plain = new Set(
    reactUsages(context, ['ReactElement'])
      .flatMap(({ node }) => node.getParentIfKind(SyntaxKind.TypeReference) ?? [])
      .filter((type) => type.getTypeArguments().length === 0) as Node[],
  );
  const guards = reactUsages(context, ['isValidElement()'])
    .map(({ node }) => node)
    .filter(Node.isCallExpression);
  const isPlain = (type: Node | undefined): boolean =>
    Node.isUnionTypeNode(type) ? type.getTypeNodes().some(isPlain) : type !== undefined && plain.has(type);

  function hasUnknownProps(element: Node): boolean {
    if (Node.isParenthesizedExpression(element) || Node.isNonNullExpression(element))
      return hasUnknownProps(element.getExpression());
    if (Node.isAsExpression(element)) return isPlain(element.getTypeNode());
    const [declared] = syntax.declarations(element);
    if (!declared) return false;
    const type = declaredType(declared.getParent());
    const own = guards.filter((guard) => syntax.declarations(guard.getArguments()[0] ?? guard)[0] === declared);
    if (own.some((guard) => guard.getTypeArguments().length > 0)) return false;
    const initial = declared.getParentIfKind(SyntaxKind.VariableDeclaration)?.getInitializer();
    if (!type && Node.isAsExpression(initial)) return isPlain(initial.getTypeNode());
    return isPlain(type) || (own.length > 0 && (!type || /^(React\.)?ReactNode$|^unknown$/.test(type.getText())));
  }

  /** The annotation of a variable or parameter, or of the prop that it is destructured from. */
  function declaredType(declaration: Node): Node | undefined {
    if (Node.isTyped(declaration)) return declaration.getTypeNode();
    const parameter = declaration.getParent()?.getParentIfKind(SyntaxKind.Parameter);
    const component = parameter?.getParent().getParentIfKind(SyntaxKind.VariableDeclaration);
    const props =
      parameter?.getTypeNode() ?? component?.getTypeNode()?.asKind(SyntaxKind.TypeReference)?.getTypeArguments()[0];
    const member = memberOf(context, props, syntax.keyOf(declaration) ?? '');
    return member instanceof Node && Node.isPropertySignature(member) ? member.getTypeNode() : undefined;
  }

  for (const file of context.filesWith('props').filter(isTypeScript)) {
    for (const name of syntax.identifiers(file, 'props')) {
      const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      if (access?.getNameNode() === name && isTakenApart(access) && hasUnknownProps(access.getExpression()))
        report(name, MESSAGE);
    }
  }
  for (const { node } of reactUsages(context, ['cloneElement()'])) {
    if (!Node.isCallExpression(node) || !isTypeScript(node) || node.getTypeArguments().length > 0) continue;
    const [element, props] = node.getArguments();
    const keys = Node.isObjectLiteralExpression(props) ? props.getProperties().map(syntax.keyOf) : [];
    if (keys.some((key) => key !== undefined && key !== 'key') && hasUnknownProps(element!)) report(element!, MESSAGE);
  }
});

function isTakenApart(access: Node): boolean {
  const parent = access.getParent();
  if (Node.isVariableDeclaration(parent)) return !Node.isIdentifier(parent.getNameNode()) && !parent.getTypeNode();
  return (
    Node.isPropertyAccessExpression(parent) ||
    Node.isElementAccessExpression(parent) ||
    Node.isSpreadAssignment(parent) ||
    Node.isJsxSpreadAttribute(parent)
  );
}

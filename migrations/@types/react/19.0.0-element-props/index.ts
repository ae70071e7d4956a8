import { defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isTypeScript } from '../../../common/nodes.js';
import { reactUsages } from '../../../react/react-names.js';
import { Origins } from './origins.js';

/** Spells out the `any` that was the default, but only for the elements whose props the code reads or sets. */
export default defineMigration((context) => {
  const read = context
    .filesWith('props')
    .filter(isTypeScript)
    .flatMap((file) => syntax.identifiers(file, 'props'))
    .flatMap((name) => {
      const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      return access?.getNameNode() === name && isTakenApart(access) ? [access.getExpression()] : [];
    });
  const cloned = reactUsages(context, ['cloneElement()']).flatMap(({ node }) => {
    if (!Node.isCallExpression(node) || !isTypeScript(node) || node.getTypeArguments().length > 0) return [];
    const [element, props] = node.getArguments();
    const keys = Node.isObjectLiteralExpression(props) ? props.getProperties().map(syntax.keyOf) : [];
    return keys.some((key) => key !== undefined && key !== 'key') ? [element!] : [];
  });
  const origins = new Origins(context);
  const elements = [...read, ...cloned].filter((element) => !expectsError(element));
  // A guard for `any` would not narrow a ReactElement<unknown>.
  for (const origin of new Set(elements.flatMap((element) => origins.of(element))))
    context.edit.insertAfter(origin, Node.isTypeReference(origin) ? '<any>' : '<Record<string, any>>');
});

/** A directive that is left with no error to expect is an error itself. */
function expectsError(node: Node): boolean {
  const lines = node.getSourceFile().getFullText().slice(0, node.getStart()).split('\n');
  return lines.at(-2)?.includes('@ts-expect-error') ?? false;
}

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

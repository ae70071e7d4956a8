import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { reactCalls, reactUsages, spellings } from '../../../react/react-names.js';
import { isTakenApart } from '../is-taken-apart.js';
import { declaredTypes } from './declared-types.js';

/** Spells out the `any` that was the default, but only for the elements whose props the code reads or sets. */
export default defineMigration((context) => {
  const references = reactUsages(context, 'ReactElement').map(({ node }) => node.getParent());
  const bare = new Set<Node>(references.filter(Node.isTypeReference).filter((type) => !type.getTypeArguments()[0]));
  const allGuards = reactCalls(context, 'isValidElement');
  const origins = openedElements(context).flatMap((element) => {
    const guards = allGuards.filter((guard) => isSame(guard.getArguments()[0], syntax.inner(element)));
    if (guards.some((guard) => guard.getTypeArguments().length > 0)) return [];
    const types = declaredTypes(context, element);
    const isOpen = types.every((type) => /^(React\.)?ReactNode$|^(unknown|null|undefined)$/.test(type.getText()));
    return isOpen ? guards.map((guard) => guard.getExpression()) : types.filter((type) => bare.has(type));
  });
  // A guard for `any` would not narrow a ReactElement<unknown>.
  for (const origin of new Set(origins))
    context.edit.insertAfter(origin, bare.has(origin) ? '<any>' : '<Record<string, any>>');
});

/** The expressions whose `props` are read, or that are cloned with other props. */
function openedElements(context: MigrationContext): Node[] {
  const read = spellings(context, 'props', ['.props']).flatMap((name) => {
    const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    return access?.getNameNode() === name && isTakenApart(access) ? [access.getExpression()] : [];
  });
  const cloned = reactCalls(context, 'cloneElement').flatMap((call) => {
    const [element, props] = call.getArguments();
    const keys = Node.isObjectLiteralExpression(props) ? props.getProperties().map(syntax.keyOf) : [];
    return call.getTypeArguments().length === 0 && keys.some((key) => key && key !== 'key') ? [element!] : [];
  });
  return [...read, ...cloned].filter((element) => syntax.isTypeScript(element) && !expectsError(element));
}

/** A directive that is left with no error to expect is an error itself. */
function expectsError(node: Node): boolean {
  return /@ts-expect-error.*\r?\n.*$/.test(node.getSourceFile().getFullText().slice(0, node.getStart()));
}

/** Whether two expressions spell the same variable, or the same member of one. */
function isSame(first: Node | undefined, second: Node): boolean {
  const rootOf = (node: Node): Node =>
    Node.isPropertyAccessExpression(node) ? rootOf(node.getExpression()) : (syntax.declarations(node)[0] ?? node);
  return first?.getText() === second.getText() && rootOf(first) === rootOf(second);
}

import { type MigrationContext, syntax } from 'depmigrate';
import { type Node, SyntaxKind } from 'ts-morph';
import { spellings } from '../react-names.js';
import type { Definition } from './definitions.js';

/** What a file spells if it looks into its children. */
const PARENT_WORDS = ['Children.', 'isValidElement', 'cloneElement', 'children.', 'children[', 'child.props'];
/** `this`, an alias of it, or a member other than `children`: what holds an instance, which has its defaults. */
const INSTANCE = /^(_?this|self|that)$|\.(?!children$)\w+$/;

/** Reports where a parent reads, as in `child.props.width`, a prop to which one of these gives a default. */
export function reportElementReads(context: MigrationContext, definitions: Definition[]): void {
  const defaulted = new Set(definitions.flatMap(({ keys }) => keys));
  for (const name of defaulted.size > 0 ? spellings(context, 'props', PARENT_WORDS) : []) {
    const props = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    if (props?.getNameNode() !== name || INSTANCE.test(props.getExpression().getText())) continue;
    for (const read of readsOf(props).filter((one) => defaulted.has(syntax.keyOf(one))))
      context.report(
        read,
        `An element no longer holds the defaults of its component. If this one may leave out ${syntax.keyOf(read)}, fall back to its default here.`,
      );
  }
}

/** The members that are read from an object on the spot, with no fallback. */
function readsOf(object: Node): Node[] {
  const member = syntax.memberOf(object);
  const operator = member?.getParentIfKind(SyntaxKind.BinaryExpression)?.getOperatorToken().getText();
  if (member) return operator === '??' ? [] : [member];
  const name = object.getParentIfKind(SyntaxKind.VariableDeclaration)?.getNameNode();
  const elements = name?.asKind(SyntaxKind.ObjectBindingPattern)?.getElements() ?? [];
  return elements.filter((element) => !element.getInitializer());
}

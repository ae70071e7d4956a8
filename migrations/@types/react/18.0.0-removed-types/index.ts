import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { type Node, SyntaxKind } from 'ts-morph';
import { reactUsages, siblingType } from '../../../react/react-names.js';
import { renameTypes, replaceTypes } from '../retype.js';

const NODE =
  /^(\w+\.)?(ReactChild|ReactChildren|ReactElement|ReactNode|ReactText|ReactFragment|ReactPortal|Element|string|number|boolean|null|undefined)(\[\])?$/;

export default defineMigration((context) => {
  renameTypes(context, {
    SFC: 'FC',
    StatelessComponent: 'FunctionComponent',
    SFCElement: 'FunctionComponentElement',
    ReactType: 'ElementType',
    RefForwardingComponent: 'ForwardRefRenderFunction',
  });
  context.edit.flush();
  replaceTypes(context, {
    Props: [() => undefined, 'Declare children, and take ref and key from ClassAttributes<T>.'],
  });
  replaceChildrenAsNodes(context);
});

/**
 * `ReactChildren` is the type of `React.Children`. It passed for a type of children only while `ReactNode` took any
 * object, so where it stands for them it becomes `ReactNode`.
 */
function replaceChildrenAsNodes(context: MigrationContext): void {
  const done = new Set<Node>();
  for (const { node } of reactUsages(context, ['ReactChildren'])) {
    const reference = node.getParentIfKind(SyntaxKind.TypeReference);
    const member = reference?.getParentIfKind(SyntaxKind.ArrayType) ?? reference;
    const union = member?.getParentIfKind(SyntaxKind.UnionType);
    if (!reference || !member) continue;
    const isForNodes = union ?? /^children$/.test(syntax.keyOf(member.getParentOrThrow()) ?? '');
    const whole = union?.getTypeNodes().every((type) => NODE.test(type.getText())) ? union : reference;
    if (isForNodes && !done.has(whole)) context.edit.replace(whole, siblingType(context, node, 'ReactNode'));
    done.add(whole);
  }
}

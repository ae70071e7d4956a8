import { defineMigration, syntax } from 'depmigrate';
import { type Node, SyntaxKind } from 'ts-morph';
import { reactUsages } from '../../../react/react-names.js';
import { renameTypes, siblingType, usesOfRemoved } from '../retype.js';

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
  for (const { node } of usesOfRemoved(context, ['Props']))
    context.report(node, 'Props is gone. Declare children, and take ref and key from ClassAttributes<T>.');

  // ReactChildren is the type of React.Children. It passed for a type of children only while ReactNode took any object.
  const asNodes = new Map<Node, Node>();
  for (const { node } of reactUsages(context, 'ReactChildren')) {
    const reference = node.getParentIfKind(SyntaxKind.TypeReference);
    const holder = (reference?.getParentIfKind(SyntaxKind.ArrayType) ?? reference)?.getParent();
    const union = holder?.asKind(SyntaxKind.UnionType);
    if (union?.getTypeNodes().every((type) => NODE.test(type.getText()))) asNodes.set(union, node);
    else if (reference && (union || syntax.keyOf(holder!) === 'children')) asNodes.set(reference, node);
  }
  for (const [type, usage] of asNodes) context.edit.replace(type, siblingType(context, usage, 'ReactNode'));
});

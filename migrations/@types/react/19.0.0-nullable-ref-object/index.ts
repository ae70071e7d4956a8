import { type Usages, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { reactUsages } from '../../../react/react-names.js';

export default defineMigration((context) => {
  for (const { node } of reactUsages(context, 'RefObject')) {
    const generic = node.getParent();
    const [type] = Node.isNodeWithTypeArguments(generic) ? generic.getTypeArguments() : [];
    if (type && !Node.isInferTypeNode(type) && !takesNull(context.usages, type))
      context.edit.replaceExpression(type, [type, ' | null']);
  }
});

function takesNull(usages: Usages, type: Node, depth = 0): boolean {
  if (Node.isUnionTypeNode(type)) return type.getTypeNodes().some((member) => takesNull(usages, member, depth));
  const alias = Node.isTypeReference(type) && depth < 5 ? usages.definition(type.getTypeName()) : undefined;
  if (Node.isTypeAliasDeclaration(alias)) return takesNull(usages, alias.getTypeNodeOrThrow(), depth + 1);
  return /^(null|any|unknown)$/.test(type.getText());
}

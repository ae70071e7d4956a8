import { type MigrationContext, defineMigration } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { reactUsages } from '../../../react/react-names.js';

export default defineMigration((context) => {
  for (const { node } of reactUsages(context, ['RefObject'])) {
    const generic = node.getParent();
    const isGeneric =
      Node.isTypeReference(generic) || Node.isExpressionWithTypeArguments(generic) || Node.isImportTypeNode(generic);
    const [type] = isGeneric ? generic.getTypeArguments() : [];
    if (!type || Node.isInferTypeNode(type) || takesNull(context, type)) continue;
    const isLoose =
      Node.isFunctionTypeNode(type) || Node.isConstructorTypeNode(type) || Node.isConditionalTypeNode(type);
    context.edit.replace(type, isLoose ? ['(', type, ') | null'] : [type, ' | null']);
  }
});

function takesNull(context: MigrationContext, type: Node, depth = 0): boolean {
  if (/^(null|any|unknown)$/.test(type.getText())) return true;
  if (Node.isUnionTypeNode(type)) return type.getTypeNodes().some((member) => takesNull(context, member, depth));
  const alias =
    Node.isTypeReference(type) && context.usages.definition(type.getTypeName()).asKind(SyntaxKind.TypeAliasDeclaration);
  return !!alias && depth < 5 && takesNull(context, alias.getTypeNodeOrThrow(), depth + 1);
}

import type { MigrationContext } from 'depmigrate';
import { type ExpressionWithTypeArguments, Node, type TypeReferenceNode } from 'ts-morph';
import { MODULES } from './api.js';

export interface LibraryType {
  reference: TypeReferenceNode | ExpressionWithTypeArguments;
  name: string;
}

/** The places that name these types of the library, with their type arguments. */
export function findTypeReferences({ usages }: MigrationContext, names: string[]): LibraryType[] {
  return usages.trace(names, { module: MODULES }).flatMap(({ node, path, certain }) => {
    const reference = node.getParent();
    const isType = Node.isTypeReference(reference) || Node.isExpressionWithTypeArguments(reference);
    return certain && isType ? { reference, name: path } : [];
  });
}

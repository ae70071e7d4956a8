import type { MigrationContext } from 'depmigrate';
import { type ExpressionWithTypeArguments, Node, type TypeReferenceNode } from 'ts-morph';
import { MODULES } from './api.js';

export type TypeReference = TypeReferenceNode | ExpressionWithTypeArguments;

export function isTypeReference(node: Node | undefined): node is TypeReference {
  return Node.isTypeReference(node) || Node.isExpressionWithTypeArguments(node);
}

/** The places that name these types of the library, with their type arguments. */
export function findTypeReferences({ usages }: MigrationContext, names: string[]): TypeReference[] {
  return usages(names, { module: MODULES, escapes: 'never' })
    .map((name) => name.getParent())
    .filter(isTypeReference);
}

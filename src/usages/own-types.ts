import { ts } from 'ts-morph';
import { keyOf } from '../syntax/nodes.js';
import { descendants } from '../syntax/search.js';
import type { Codebase } from './codebase.js';
import { definitionOf } from './definitions.js';

/**
 * Whether a type annotation, or a type of the project's that it refers to, spells out one of these members. Renaming
 * such a member where it is used would set the code against its own type.
 */
export function declaresMember(
  codebase: Codebase,
  type: ts.Node | undefined,
  names: string[],
  seen = new Set<ts.Node>(),
): boolean {
  if (!type || names.length === 0 || seen.has(type) || seen.size > 50) return false;
  seen.add(type);
  return descendants(type, (node): node is ts.Node => node !== undefined).some((node) => {
    if (ts.isPropertySignature(node) || ts.isMethodSignature(node)) return names.includes(keyOf(node.name) ?? '');
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isExpressionWithTypeArguments(node) && node.expression;
    const definition = name && definitionOf(codebase, name);
    const isOwn = definition && (ts.isInterfaceDeclaration(definition) || ts.isTypeAliasDeclaration(definition));
    return isOwn && declaresMember(codebase, definition, names, seen);
  });
}

import { type MigrationContext, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { reactUsages } from '../../react/react-names.js';

/** How to name another type of React beside a usage: through the same namespace, or else by an import. */
export function siblingType({ edit }: MigrationContext, near: Node, name: string): string {
  if (Node.isQualifiedName(near)) return `${near.getLeft().getText()}.${name}`;
  if (Node.isPropertyAccessExpression(near)) return `${near.getExpression().getText()}.${name}`;
  const specifier = syntax.declarations(near)[0]?.getParent();
  // Where the file imports React's types like values, so does the new one.
  const isPlain =
    Node.isImportSpecifier(specifier) && !specifier.isTypeOnly() && !specifier.getImportDeclaration().isTypeOnly();
  const isOfValue = isPlain && /^([a-z]|(Pure)?Component$)/.test(specifier.getName());
  return edit.addImport(near, 'react', name, { type: !isPlain || isOfValue });
}

/** Renames types of React, imported or global, that have a successor with the same parameters. */
export function renameTypes({ apply, edit }: MigrationContext, names: Record<string, string>): void {
  const changes = Object.entries(names).flatMap(([from, to]) => [
    { kind: 'renameExport', from, to } as const,
    { kind: 'renameMember', of: 'React', global: true, from, to } as const,
  ]);
  apply(changes, { module: 'react', interop: true, escapes: 'never' });
  edit.flush();
}

/** The places that use types which are gone. An import of one that nothing uses is removed. */
export function usesOfRemoved(context: MigrationContext, names: string[]): { node: Node; name: string }[] {
  const found = reactUsages(context, ...names);
  for (const { node, name } of found) {
    if (Node.isImportSpecifier(node) && syntax.references(node.getAliasNode() ?? node).length === 0)
      context.edit.removeImport(node, 'react', name);
  }
  return found.filter(({ node }) => !node.isKind(SyntaxKind.ImportSpecifier));
}

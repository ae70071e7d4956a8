import { type Code, type MigrationContext, syntax } from 'depmigrate';
import { Node, type TypeReferenceNode, SyntaxKind } from 'ts-morph';
import { exportOf, reactUsages, siblingType } from '../../react/react-names.js';

/** Gives the new text of a type. `type` names a type of React at that place. */
export type Replacement = (reference: TypeReferenceNode, type: (name: string) => string) => Code | undefined;

/** Renames types of React that have a successor with the same parameters. */
export function renameTypes(context: MigrationContext, names: Record<string, string>): void {
  const changes = Object.entries(names);
  const options = { module: 'react', interop: true, escapes: 'never' } as const;
  context.apply(
    changes.map(([from, to]) => ({ kind: 'renameExport', from, to })),
    options,
  );
  context.apply(
    changes.map(([from, to]) => ({ kind: 'renameMember', of: 'React', from, to })),
    { ...options, global: true },
  );
}

/** Replaces each reference to some types of React. Where a replacement gives nothing, `advice` is reported. */
export function replaceTypes(
  context: MigrationContext,
  replacements: Record<string, [Replacement, advice: string]>,
): void {
  for (const usage of reactUsages(context, Object.keys(replacements))) {
    const { node } = usage;
    const [replace, advice] = replacements[exportOf(usage)]!;
    if (Node.isImportSpecifier(node)) {
      if (syntax.references(node).length === 0) context.edit.removeImport(node, 'react', exportOf(usage));
      continue;
    }
    const reference = node.getParentIfKind(SyntaxKind.TypeReference);
    const text = reference && replace(reference, (name) => siblingType(context, node, name));
    if (reference && text) context.edit.replace(reference, text);
    else if (text !== '') context.report(node, `${exportOf(usage)} is gone. ${advice}`);
  }
}

/** A union or a `typeof`, in parentheses where its place binds more tightly. */
export function loose(reference: Node, text: Code): Code {
  const parent = reference.getParent();
  const isTight =
    Node.isArrayTypeNode(parent) ||
    Node.isIntersectionTypeNode(parent) ||
    Node.isTypeOperatorTypeNode(parent) ||
    parent?.isKind(SyntaxKind.OptionalType) ||
    parent?.isKind(SyntaxKind.RestType) ||
    (Node.isIndexedAccessTypeNode(parent) && parent.getObjectTypeNode() === reference);
  return isTight ? ['(', text, ')'] : text;
}

/** A union of these types, less those that the union around it spells already. */
export function unionOf(reference: Node, types: string[]): Code {
  const siblings =
    reference
      .getParentIfKind(SyntaxKind.UnionType)
      ?.getTypeNodes()
      .map((type) => type.getText()) ?? [];
  const missing = types.filter((type) => !siblings.includes(type));
  return loose(reference, (missing.length > 0 ? missing : types).join(' | '));
}

import type { Change } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Zod } from './zod.js';

/** Renames exports, however they are imported. One that moves below another, as to `core.$ZodIssue`, must be a type. */
export function renameExports(zod: Zod, renamed: Record<string, string>): void {
  const { apply, edit, report } = zod.context;
  const used = new Set(zod.trace(Object.keys(renamed)).map(({ path }) => path));
  const [plain, nested] = [false, true].map((isNested) =>
    Object.entries(renamed).filter(([from, to]) => used.has(from) && to.includes('.') === isNested),
  );
  apply(
    plain!.flatMap(([from, to]): Change[] => [
      { kind: 'renameExport', from, to },
      { kind: 'renameMember', of: 'z', from, to },
    ]),
    // The default export has the same members as the module.
    { escapes: 'never', interop: true },
  );
  for (const { node, name, path, certain } of nested!.length > 0 ? zod.trace(nested!.map(([from]) => from)) : []) {
    const to = renamed[path]!;
    const isImported = Node.isIdentifier(node) && !Node.isExportSpecifier(node.getParent()) && zod.isImportedAt(node);
    if (certain && name && (Node.isQualifiedName(node) || Node.isPropertyAccessExpression(node)))
      edit.replace(name, to);
    else if (certain && isImported) edit.replace(node, zod.refer(node, to, { type: true }));
    else if (!Node.isImportSpecifier(node)) report(node, `${path} is now z.${to}.`);
  }
}

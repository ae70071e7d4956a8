import { type Change, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import type { Zod } from './zod.js';

/** How code at `near` names an export such as `string` or `iso.date`, in the way that its file imports zod. */
export function refer(zod: Zod, near: Node, path: string, { type = false } = {}): string {
  const { edit } = zod.context;
  const namespace = namespaceAt(zod, near, type);
  if (namespace) return `${namespace}.${path}`;
  if (path === 'enum' || path === 'function') return `${edit.addImport(near, 'zod', 'z')}.${path}`;
  return path.replace(/^\w+/, (name) => edit.addImport(near, 'zod', name, { type }));
}

/** Makes a call of one export a call of another. */
export function respell(zod: Zod, call: CallExpression, path: string): void {
  const callee = call.getExpression();
  if (Node.isPropertyAccessExpression(callee)) zod.context.edit.replace(callee.getNameNode(), path);
  else zod.context.edit.replace(callee, refer(zod, callee, path));
}

/** Whether the file of a node has zod in hand already, so that naming an export there adds no dependency. */
export function isImportedAt(zod: Zod, near: Node): boolean {
  return /['"]zod['"]/.test(near.getSourceFile().getFullText()) || namespaceAt(zod, near, false) !== undefined;
}

/** Renames exports, however they are imported. One that moves below another, as to `core.$ZodIssue`, must be a type. */
export function renameExports(zod: Zod, renamed: Record<string, string>): void {
  const { apply, edit, report } = zod.context;
  const used = zod.found.filter(({ path }) => Object.hasOwn(renamed, path));
  const isMoved = (path: string): boolean => renamed[path]!.includes('.');
  const plain = new Set(used.map(({ path }) => path).filter((path) => !isMoved(path)));
  const changes = [...plain].flatMap((from): Change[] => [
    { kind: 'renameExport', from, to: renamed[from]! },
    { kind: 'renameMember', of: 'z', from, to: renamed[from]! },
  ]);
  // The default export has the same members as the module.
  apply(changes, { escapes: 'never', interop: true });
  for (const { node, name, path, certain } of used.filter((each) => isMoved(each.path))) {
    const to = renamed[path]!;
    const isImported = Node.isIdentifier(node) && !Node.isExportSpecifier(node.getParent()) && isImportedAt(zod, node);
    if (certain && name && ownerOf(node)) edit.replace(name, to);
    else if (certain && isImported) edit.replace(node, refer(zod, node, to, { type: true }));
    else if (!Node.isImportSpecifier(node)) report(node, `${path} is now z.${to}.`);
  }
}

/** The `z` that the code at `near` starts with, or else one that its whole file can use. */
function namespaceAt(zod: Zod, near: Node, allowsType: boolean): string | undefined {
  const file = near.getSourceFile();
  const spelt = zod.found.flatMap(({ node, path, certain }): Node | [] => {
    if (!certain || node.getSourceFile() !== file || path.includes('.')) return [];
    if (path !== 'z' && path !== 'default') return ownerOf(node) ?? [];
    return Node.isImportSpecifier(node) ? (node.getAliasNode() ?? node.getNameNode()) : [];
  });
  const isUsable = (name: Node): boolean => {
    const declared = Node.isImportSpecifier(name.getParent()) ? name : syntax.declarations(name)[0];
    const statement = declared?.getFirstAncestor(Node.isStatement);
    if (!statement || statement.getParent() !== file) return false;
    const isType = /^import\s+type\b/.test(statement.getText()) || /^type\s/.test(declared!.getParent()!.getText());
    return (allowsType || !isType) && !isRedeclared(name.getText(), near);
  };
  return (spelt.find((name) => name.getStart() === near.getStart()) ?? spelt.find(isUsable))?.getText();
}

/** Whether the top-level statement around a node has a variable of this name. */
function isRedeclared(name: string, near: Node): boolean {
  const top = near.getAncestors().at(-2) ?? near;
  const declared = syntax.identifiers(near.getSourceFile(), name).flatMap(syntax.declarations);
  return declared.some((each) => top.containsRange(each.getPos(), each.getEnd()));
}

function ownerOf(node: Node): Node | undefined {
  if (Node.isQualifiedName(node)) return node.getLeft();
  return Node.isPropertyAccessExpression(node) ? node.getExpression() : undefined;
}

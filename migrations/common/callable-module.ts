import { type MigrationContext, syntax } from 'depmigrate';
import { type Identifier, type ImportClause, Node, type StringLiteral, SyntaxKind } from 'ts-morph';
import { callsOf, memberAt, readsMembers } from './module-uses.js';

/** A CommonJS module that was a function, and has that function as a named export now. */
export interface CallableModule {
  module: string;
  name: string;
  /** Whether the function still carries the module's other exports, as `glob.sync`. */
  hasMembers: boolean;
}

/** Points every use of the module as a function, and of its default export, at the named export. */
export function useNamedExport(context: MigrationContext, callable: CallableModule): void {
  const { usages, edit, report } = context;
  const { module, name } = callable;
  let hasMoved = false;
  for (const { node, name: spelt, certain } of usages.trace('default', { module, interop: false })) {
    if (!spelt || !certain || Node.isObjectLiteralExpression(node.getParent())) continue;
    hasMoved = true;
    if (Node.isImportClause(node)) rewriteDefaultImport(context, node, callable);
    else if (callable.hasMembers || !readsMembers(context, node)) edit.rename(spelt, name);
    else report(spelt, `${module} has no default export. Take ${name}, or the export that is needed, by name.`);
  }
  const literals = usages.imports(module).filter((other) => !other.getLiteralText().includes('/'));
  for (const whole of literals.flatMap((literal) => wholeModuleOf(literal) ?? [])) {
    if (callsOf(context, whole).length === 0) continue;
    hasMoved = true;
    rewriteWholeModule(context, whole, callable);
  }
  for (const literal of literals) {
    const mock = mockAt(context, literal);
    const lacksName = Node.isObjectLiteralExpression(mock) && !mock.getProperty(name);
    if (standsForFunction(mock) || (lacksName && hasMoved && callable.hasMembers))
      report(literal, `The function of ${module} is its export ${name} now. Make this mock give { ${name}: … }.`);
  }
}

/** `{ name as local }`, or for a destructuring `{ name: local }`, padded as the file's other braces are. */
export function bracesFor(local: Node, name: string, isPattern: boolean): string {
  const text = local.getSourceFile().getFullText();
  const padding = /^(?:import|const)(?: type)? \{( ?)\w/m.exec(text)?.[1] ?? ' ';
  const alias = local.getText() === name ? '' : `${isPattern ? ':' : ' as'} ${local.getText()}`;
  return `{${padding}${name}${alias}${padding}}`;
}

/** The name that an import or `require` gives the whole module; or the `require` call, where it gives none. */
export function wholeModuleOf(literal: StringLiteral): Node | undefined {
  const parent = literal.getParentOrThrow();
  if (Node.isImportDeclaration(parent)) return parent.getNamespaceImport();
  if (Node.isExternalModuleReference(parent))
    return parent.getParentIfKind(SyntaxKind.ImportEqualsDeclaration)?.getNameNode();
  if (!Node.isCallExpression(parent) || !/(^|\.)require(Actual)?$/.test(parent.getExpression().getText()))
    return undefined;
  const variable = parent.getParentIfKind(SyntaxKind.VariableDeclaration);
  return (!variable?.getTypeNode() && variable?.getNameNode().asKind(SyntaxKind.Identifier)) || parent;
}

/** Makes the name of a whole module stand for one export. False for `import x = require()`, which has no such form. */
export function narrowTo({ edit }: MigrationContext, local: Identifier, name: string): boolean {
  const parent = local.getParent();
  if (Node.isVariableDeclaration(parent)) edit.replace(local, bracesFor(local, name, true));
  else if (Node.isNamespaceImport(parent) && !parent.getParent().getDefaultImport())
    edit.replace(parent, bracesFor(local, name, false));
  else return false;
  return true;
}

function rewriteDefaultImport(context: MigrationContext, clause: ImportClause, callable: CallableModule): void {
  const { edit } = context;
  const { module, name, hasMembers } = callable;
  const local = clause.getDefaultImportOrThrow();
  const uses = syntax.references(local);
  const others = clause.getNamedBindings();
  const needsModule = !hasMembers && readsMembers(context, local);
  if (!others && !needsModule) return edit.replace(local, bracesFor(local, name, false));
  if (!others) {
    edit.replace(local, ['* as ', local]);
    return appendToCalls(context, local, name);
  }
  const [first] = clause.getNamedImports();
  if (first && !needsModule && !uses.some((use) => use.getText() === first.getText())) {
    edit.replace({ file: local, start: local.getStart(), end: others.getStart() }, '');
    return edit.insertInto(others, local.getText() === name ? name : `${name} as ${local.getText()}`, 0);
  }
  for (const use of uses) {
    const member = memberAt(use);
    edit.replace(member ?? use, edit.addImport(use, module, member?.getLastChildOrThrow().getText() ?? name));
  }
}

function rewriteWholeModule(context: MigrationContext, whole: Node, { name, hasMembers }: CallableModule): void {
  if (!Node.isIdentifier(whole)) {
    if (hasMembers || !readsMembers(context, whole)) context.edit.insertAfter(whole, `.${name}`);
    else appendToCalls(context, whole, name);
    return;
  }
  const isTypeSpace = (use: Node): boolean =>
    Node.isQualifiedName(use.getParent()) && !use.getFirstAncestorByKind(SyntaxKind.TypeQuery);
  const needsModule = hasMembers ? syntax.references(whole).some(isTypeSpace) : readsMembers(context, whole);
  if (needsModule || !narrowTo(context, whole, name)) appendToCalls(context, whole, name);
}

function appendToCalls(context: MigrationContext, source: Node, name: string): void {
  for (const callee of callsOf(context, source)) context.edit.insertAfter(callee, `.${name}`);
}

/** What the factory of a mock gives. */
function mockAt({ usages }: MigrationContext, literal: StringLiteral): Node | undefined {
  const factory = literal.getParentIfKind(SyntaxKind.CallExpression)?.getArguments()[1];
  const [result] = factory ? syntax.returnedBy(factory) : [];
  return result && usages.definition(result);
}

function standsForFunction(value: Node | undefined): boolean {
  if (Node.isObjectLiteralExpression(value)) return value.getProperty('default') !== undefined;
  return (
    Node.isFunctionLikeDeclaration(value) ||
    Node.isFunctionExpression(value) ||
    /^(jest|vi)\.fn\b/.test(value?.getText() ?? '')
  );
}

import { ts } from 'ts-morph';
import { type ModuleReference } from '../syntax/module-references.js';
import { calleeName, invocationOf, isFunctionNode, keyOf, outer, returnedBy } from '../syntax/nodes.js';
import { referencesTo } from '../syntax/references.js';
import { rangeOf } from '../syntax/script.js';
import { specifierText } from '../edit/imports.js';
import { styleOf } from '../edit/style.js';
import { definitionOf } from '../usages/definitions.js';
import type { Usage } from '../usages/tracer.js';
import { isOfKind } from '../usages/value-kinds.js';
import type { ChangeContext } from './change-context.js';
import { type ChangeOf, listOf } from './change.js';

type Rename = ChangeOf<'renameExport'>;

/** Points the `require`s and namespaces of a module that was a function at the export that is that function now. */
export function renameWholeModules(change: Rename, isImported: boolean, context: ChangeContext): void {
  const [{ to, keepsMembers }, { finder, search }] = [change, context];
  const references = listOf(search.module ?? finder.scope.package).flatMap((module) =>
    finder.moduleReferences(module).filter(({ literal }) => literal.text === finder.scope.specifier(module)),
  );
  const called = references.filter((reference) => renameWholeModule(reference, change, context));
  for (const { literal, node } of references.filter(({ kind }) => kind === 'mock')) {
    if (isStaleMock(node as ts.CallExpression, keepsMembers && (isImported || called.length > 0) && to, context))
      finder.report(
        literal,
        `The function of ${literal.text} is its export ${to} now. Make this mock give { ${to}: … }.`,
      );
  }
}

/**
 * A whole module stood for its default export. Only where it is called is that sure to be meant: a member read off it may
 * be any export. Gives whether it is called.
 */
function renameWholeModule(reference: ModuleReference, { to, keepsMembers }: Rename, context: ChangeContext): boolean {
  const holder = holderOf(reference);
  if (!holder) return false;
  const uses = usesOf(holder, context);
  const calls = uses.filter(isCalled);
  const isNamespace = ts.isNamespaceImport(holder);
  const needsModule = uses.some(keepsMembers ? qualifiesType : readsMember);
  const canNarrow = isNamespace ? !holder.parent.name : ts.isVariableDeclaration(holder) && !holder.type;
  if (calls.length > 0 && !needsModule && canNarrow) {
    const { name } = holder as ts.NamespaceImport;
    const { padding } = styleOf(holder.getSourceFile());
    const element = specifierText({ name: to, local: name.text }, !isNamespace);
    context.editsOf(holder).replace(rangeOf(isNamespace ? holder : name), `{${padding}${element}${padding}}`);
  } else if (calls.length > 0 && !needsModule && holder === reference.node && reference.kind === 'require') {
    appendName([holder], to, context);
  } else {
    appendName(calls, to, context);
    for (const use of context.search.escapes === 'never' || isNamespace ? [] : referencesOf(holder)) {
      if (!isCalled(use) && !readsMember(use) && !ts.isVariableDeclaration(use.parent))
        context.finder.report(use, `If this stands for the default export, write .${to} after it.`);
    }
  }
  return calls.length > 0;
}

/** The default export was the module, and its members are read: `lib.a()` needs the module, and `lib()` the export. */
export function keepModule({ node, name, value: { module } }: Usage, to: string, context: ChangeContext): void {
  const edits = context.editsOf(node);
  const advice = `${module} has no default export. Take ${to}, or the export that is needed, by name.`;
  if (!ts.isImportClause(node)) return context.finder.report(name!, advice);
  if (!node.namedBindings) {
    edits.insert(rangeOf(name!), 'start', '* as ');
    return appendName(usesOf(node, context).filter(isCalled), to, context);
  }
  for (const use of referencesOf(node)) {
    const member = !isCalled(use) && ts.isPropertyAccessExpression(use.parent) ? use.parent : undefined;
    const wanted = member?.name.text ?? to;
    if (!member && !isCalled(use)) context.finder.report(use, advice);
    else
      edits.replace(
        rangeOf(member ?? use),
        edits.addImport(use, { module, name: wanted, local: wanted, isType: false }),
      );
  }
}

function appendName(uses: ts.Node[], to: string, { editsOf }: ChangeContext): void {
  for (const use of uses) editsOf(use).insert(rangeOf(use), 'end', `.${to}`);
}

/** The declaration that names a whole module, or the `require` call where none does. */
function holderOf({ kind, node }: ModuleReference): ts.Node | undefined {
  if (kind === 'require')
    return ts.isVariableDeclaration(node.parent) && ts.isIdentifier(node.parent.name) ? node.parent : node;
  const bindings = (node as ts.ImportDeclaration).importClause?.namedBindings;
  return kind === 'equals' ? node : bindings && ts.isNamespaceImport(bindings) ? bindings : undefined;
}

function referencesOf(holder: ts.Node): ts.Node[] {
  const { name } = holder as ts.NamedDeclaration;
  return ts.isExpression(holder) ? [holder] : name && ts.isIdentifier(name) ? referencesTo(name) : [];
}

/** The expressions, in any file, that are certain to hold what a declaration or an expression does. */
export function usesOf(holder: ts.Node, { finder }: ChangeContext): ts.Node[] {
  const from = referencesOf(holder);
  const reached = from.length > 0 ? finder.trace([''], { from }).usages.filter(({ certain }) => certain) : [];
  return [...new Set([...from, ...reached.map(({ node }) => node)])];
}

/** Handing a function to what will call it counts: `items.map(lib)`, or a schema's `{ type: String, default: lib }`. */
function isCalled(use: ts.Node): boolean {
  const { parent } = outer(use);
  if (invocationOf(use)) return true;
  if (ts.isPropertyAccessExpression(parent)) return /^(call|apply|bind)$/.test(parent.name.text);
  if (ts.isCallExpression(parent))
    return /^(map|forEach|each|eachSeries|times|from|useState|useMemo|default)$/.test(calleeName(parent) ?? '');
  const isDefault = ts.isPropertyAssignment(parent) && /^default(Value)?$/.test(keyOf(parent.name) ?? '');
  return isDefault && hasKey(parent.parent, 'type');
}

export function readsMember(use: ts.Node): boolean {
  const { parent } = outer(use);
  if (ts.isVariableDeclaration(parent)) return ts.isObjectBindingPattern(parent.name);
  if (ts.isCallExpression(parent)) return /^(spyOn|stub|spy|replace)$/.test(calleeName(parent) ?? '');
  return (
    !isCalled(use) &&
    [ts.isPropertyAccessExpression, ts.isElementAccessExpression, ts.isQualifiedName].some((test) => test(parent))
  );
}

function qualifiesType(use: ts.Node): boolean {
  return ts.isQualifiedName(use.parent) && !ts.findAncestor(use, ts.isTypeQueryNode);
}

/** Whether a mock's factory gives the function itself, or an object without an export that is `needed` now. */
function isStaleMock(mock: ts.CallExpression, needed: string | false | undefined, { finder }: ChangeContext): boolean {
  const [{ codebase }, factory] = [finder.scope, mock.arguments[1]];
  const [result] = factory && isFunctionNode(factory) ? returnedBy(factory) : [];
  const given = result && definitionOf(codebase, result);
  if (!given || !ts.isObjectLiteralExpression(given))
    return !!given && isOfKind(codebase, given, ['function']) === true;
  return !!needed && !hasKey(given, needed) && !hasKey(given, 'default');
}

function hasKey({ properties }: ts.ObjectLiteralExpression, key: string): boolean {
  return properties.some(({ name }) => keyOf(name) === key);
}

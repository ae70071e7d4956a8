import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { loadedModule } from '../syntax/module-references.js';
import { calleeName, hasModifier, inner, isAssignment, isExported, keyOf } from '../syntax/nodes.js';
import { resolveReference, writesTo } from '../syntax/references.js';
import { declaredIn } from '../syntax/scopes.js';
import { scriptOf } from '../syntax/script.js';
import type { Codebase } from './codebase.js';

/** Calls that give their first argument back, or something that is used in the same way. */
export const PASS_THROUGH = new Set([
  'freeze',
  'seal',
  'useCallback',
  'memo',
  'forwardRef',
  'observer',
  'mocked',
  'markRaw',
]);

const MAX_DEPTH = 40;
const definitions = new WeakMap<object, Map<ts.Node, ts.Node>>();
const exportsByFile = new WeakMap<ts.SourceFile, Map<string, ts.Node>>();

/**
 * What an expression or type name stands for, traced back through constants, object members and the project's imports:
 * a literal, function, class, call, parameter, type and so on. It stops at the last node that it can vouch for.
 */
export function definitionOf(codebase: Codebase, start: ts.Node, depth = 0): ts.Node {
  const node = inner(start);
  const find = (): ts.Node => {
    const next = depth < MAX_DEPTH ? oneStepBack(codebase, node, depth + 1) : undefined;
    return next ? definitionOf(codebase, next, depth + 1) : node;
  };
  // Deeper in, the answer may be cut short by the limit.
  return depth > 0
    ? find()
    : remember(
        remember(definitions, codebase.graph.epoch, () => new Map()),
        node,
        find,
      );
}

function oneStepBack(codebase: Codebase, node: ts.Node, depth: number): ts.Node | undefined {
  const member = (owner: ts.Node | undefined, key: string | undefined): ts.Node | undefined =>
    owner && key !== undefined ? memberOf(codebase, definitionOf(codebase, owner, depth), key, depth) : undefined;
  if (ts.isIdentifier(node)) {
    const names = resolveReference(node)?.names ?? [];
    const name = names.find(({ parent }) => ts.isFunctionDeclaration(parent) && parent.body) ?? names[0];
    return name && writesTo(name).length === 0 ? name.parent : undefined;
  }
  if (ts.isPropertyAccessExpression(node)) return member(node.expression, node.name.text);
  if (ts.isQualifiedName(node)) return member(node.left, node.right.text);
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return member(node.expression, node.argumentExpression.text);
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isEnumMember(node)) return node.initializer;
  if (ts.isPropertyDeclaration(node)) return node.initializer;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isExportAssignment(node)) return node.expression;
  if (
    ts.isBindingElement(node) &&
    ts.isObjectBindingPattern(node.parent) &&
    !node.dotDotDotToken &&
    !node.initializer
  ) {
    return member(node.parent.parent, keyOf(node.propertyName ?? node.name));
  }
  if (
    ts.isImportOrExportSpecifier(node) ||
    ts.isImportClause(node) ||
    ts.isNamespaceImport(node) ||
    ts.isNamespaceExport(node)
  ) {
    const { moduleSpecifier } = ts.findAncestor(node, (above) => 'moduleSpecifier' in above) as ts.ExportDeclaration;
    const name = ts.isImportOrExportSpecifier(node) ? (node.propertyName ?? node.name) : undefined;
    if (!moduleSpecifier) return name;
    const file = fileOf(codebase, moduleSpecifier as ts.StringLiteral);
    return name || ts.isImportClause(node) ? member(file, name?.text ?? 'default') : file;
  }
  if (node.kind === ts.SyntaxKind.ThisKeyword) return ownerOfThis(node);
  if (ts.isNewExpression(node)) return undefined;
  const loaded = loadedModule(node);
  const file = loaded && fileOf(codebase, loaded.literal);
  if (file) return commonJsExport(file, undefined) ?? file;
  return ts.isCallExpression(node) && PASS_THROUGH.has(calleeName(node) ?? '') ? node.arguments[0] : undefined;
}

/** Whether a name is imported from a file of the project that assigns to it, which its importers see. */
export function isLiveImport(codebase: Codebase, name: ts.Identifier): boolean {
  let node: ts.Node | undefined = name;
  for (let depth = 0; node && depth < MAX_DEPTH; depth++) {
    if (ts.isIdentifier(node)) node = resolveReference(node)?.names[0]?.parent;
    else if (ts.isImportOrExportSpecifier(node) || ts.isImportClause(node)) node = oneStepBack(codebase, node, depth);
    else {
      const declared = (node as ts.NamedDeclaration).name;
      return declared !== undefined && ts.isIdentifier(declared) && writesTo(declared).length > 0;
    }
  }
  return false;
}

/** The class or object literal that `this` is, or is an instance of. */
export function ownerOfThis(node: ts.Node): ts.Node | undefined {
  const binder = ts.findAncestor(
    node.parent,
    (above) => (ts.isFunctionLike(above) && !ts.isArrowFunction(above)) || ts.isPropertyDeclaration(above),
  );
  const owner = binder?.parent;
  return owner && (ts.isClassLike(owner) || ts.isObjectLiteralExpression(owner)) ? owner : undefined;
}

/** The project's file that a module specifier names. */
export function fileOf(codebase: Codebase, specifier: ts.StringLiteralLike): ts.SourceFile | undefined {
  const path = codebase.graph.resolve(scriptOf(specifier).path, specifier.text);
  return path === undefined ? undefined : codebase.script(path)?.file;
}

function memberOf(codebase: Codebase, owner: ts.Node, key: string, depth: number): ts.Node | undefined {
  if (ts.isSourceFile(owner)) return exportOf(codebase, owner, key);
  if (ts.isNewExpression(owner))
    return memberOf(codebase, definitionOf(codebase, owner.expression, depth), key, depth + 1);
  if (ts.isClassLike(owner) || ts.isEnumDeclaration(owner)) {
    return (owner.members as readonly ts.NamedDeclaration[]).findLast(({ name }) => keyOf(name) === key);
  }
  if (!ts.isObjectLiteralExpression(owner)) return undefined;
  const last = owner.properties.findLast((property) => ts.isSpreadAssignment(property) || keyOf(property.name) === key);
  return last && ts.isSpreadAssignment(last) ? undefined : last;
}

/** The declaration of a file's export, through `export *` within the project. */
export function exportOf(
  codebase: Codebase,
  file: ts.SourceFile,
  name: string,
  seen = new Set<ts.Node>(),
): ts.Node | undefined {
  if (seen.has(file)) return undefined;
  seen.add(file);
  const own = ownExports(file).get(name) ?? commonJsExport(file, name);
  if (own || name === 'default') return own ?? commonJsExport(file, undefined);
  const whole = commonJsExport(file, undefined);
  if (whole) return ts.isObjectLiteralExpression(inner(whole)) ? memberOf(codebase, inner(whole), name, 0) : undefined;
  // Large barrels are common, so a file is parsed only if it could hold the name.
  for (const { moduleSpecifier } of starExports(file)) {
    const path = codebase.graph.resolve(scriptOf(file).path, (moduleSpecifier as ts.StringLiteral).text);
    const text = path === undefined ? '' : (codebase.text(path) ?? '');
    const other = (text.includes(name) || /export\s*(type\s*)?\*/.test(text)) && codebase.script(path!)?.file;
    const found = other && exportOf(codebase, other, name, seen);
    if (found) return found;
  }
  return undefined;
}

export function starExports(file: ts.SourceFile): ts.ExportDeclaration[] {
  return file.statements.filter(
    (node): node is ts.ExportDeclaration => ts.isExportDeclaration(node) && !node.exportClause,
  );
}

/** What a file exports by name, without its `export *`. */
export function ownExports(file: ts.SourceFile): ReadonlyMap<string, ts.Node> {
  return remember(exportsByFile, file, () => findOwnExports(file));
}

function findOwnExports(file: ts.SourceFile): Map<string, ts.Node> {
  const exported = new Map<string, ts.Node>();
  for (const { name } of [...declaredIn(file).values()].flat()) {
    if (isExported(name) && !hasModifier(name.parent, ts.SyntaxKind.DefaultKeyword))
      exported.set(name.text, name.parent);
  }
  for (const statement of file.statements) {
    if (ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
      exported.set('default', statement);
    const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
    for (const element of !clause ? [] : ts.isNamedExports(clause) ? clause.elements : [clause])
      exported.set(element.name.text, element);
  }
  return exported;
}

/** What is assigned to `exports.name`, or with no name to `module.exports`. */
function commonJsExport(file: ts.SourceFile, name: string | undefined): ts.Node | undefined {
  const targets = name === undefined ? ['module.exports'] : [`exports.${name}`, `module.exports.${name}`];
  return file.statements
    .flatMap((statement) =>
      ts.isExpressionStatement(statement) && isAssignment(statement.expression) ? [statement.expression] : [],
    )
    .findLast(({ left }) => targets.includes(left.getText()))?.right;
}

import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { boundNames, isExported } from './nodes.js';
import { descendants } from './search.js';

/** The three kinds of thing that one name can stand for at once, as bits. */
export const Meaning = { value: 1, type: 2, namespace: 4, any: 7 } as const;

export interface Declared {
  name: ts.Identifier;
  meaning: number;
}

const NONE = new Map<string, Declared[]>();
const tables = new WeakMap<ts.Node, Map<string, Declared[]>>();

/** The names that a node declares for the code inside it. The compiler's binder would do this for a whole program. */
export function declaredIn(scope: ts.Node): Map<string, Declared[]> {
  // Most nodes on the way up from a name are plain expressions, which are not worth a table.
  if (ts.isExpression(scope) && !ts.isFunctionLike(scope) && !ts.isClassLike(scope)) return NONE;
  return remember(tables, scope, () => {
    const declared = collect(scope);
    if (declared.length === 0) return NONE;
    const table = new Map<string, Declared[]>();
    for (const item of declared) remember(table, item.name.text, () => []).push(item);
    return table;
  });
}

function collect(scope: ts.Node): Declared[] {
  if (ts.isSourceFile(scope)) return [...inBody(scope), ...inJsDocImports(scope)];
  if (ts.isModuleBlock(scope)) return [...inBody(scope), ...inMergedBlocks(scope)];
  if (ts.isBlock(scope)) return inBody(scope);
  if (ts.isCaseBlock(scope)) return scope.clauses.flatMap(({ statements }) => statements.flatMap(inStatement));
  if (ts.isFunctionLike(scope)) {
    const own = ts.isFunctionExpression(scope) ? named(scope.name, Meaning.value) : [];
    const parameters = scope.parameters.flatMap(({ name }) => (name ? values(name) : []));
    const shadowed = parameters.some(({ name }) => name.text === own[0]?.name.text);
    return [...parameters, ...typeParameters(scope), ...(shadowed ? [] : own)];
  }
  if (ts.isClassExpression(scope)) return [...typeParameters(scope), ...named(scope.name, Meaning.any)];
  if (ts.isClassDeclaration(scope) || ts.isInterfaceDeclaration(scope) || ts.isTypeAliasDeclaration(scope)) {
    return typeParameters(scope);
  }
  if (ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope)) {
    return scope.initializer && ts.isVariableDeclarationList(scope.initializer) ? blockScoped(scope.initializer) : [];
  }
  if (ts.isCatchClause(scope)) return scope.variableDeclaration ? values(scope.variableDeclaration.name) : [];
  if (ts.isEnumDeclaration(scope)) return scope.members.flatMap(({ name }) => named(name, Meaning.value));
  if (ts.isMappedTypeNode(scope)) return named(scope.typeParameter.name, Meaning.type);
  if (!ts.isConditionalTypeNode(scope)) return [];
  const inferred = descendants(scope.extendsType, ts.isInferTypeNode);
  return inferred.flatMap(({ typeParameter }) => named(typeParameter.name, Meaning.type));
}

function inBody(body: ts.SourceFile | ts.ModuleBlock | ts.Block): Declared[] {
  const declared = body.statements.flatMap(inStatement);
  const hoists = !ts.isBlock(body) || ts.isFunctionLike(body.parent) || ts.isClassStaticBlockDeclaration(body.parent);
  if (!hoists || !/\bvar\b/.test(body.getSourceFile().text.slice(body.pos, body.end))) return declared;
  const isBoundary = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) || ts.isExpression(node) || ts.isClassLike(node) || ts.isModuleBlock(node);
  const hoisted = descendants(body, ts.isVariableDeclarationList, isBoundary)
    .filter((list) => !(list.flags & ts.NodeFlags.BlockScoped))
    .flatMap((list) => list.declarations.flatMap(({ name }) => values(name)));
  return [...declared, ...hoisted];
}

/** What the other blocks of the same namespace export. */
function inMergedBlocks({ parent: namespace }: ts.ModuleBlock): Declared[] {
  const siblings: readonly ts.Node[] = 'statements' in namespace.parent ? namespace.parent.statements : [];
  return siblings
    .filter(ts.isModuleDeclaration)
    .flatMap(({ name, body }) =>
      body && body !== namespace.body && ts.isModuleBlock(body) && name.text === namespace.name.text
        ? inBody(body)
        : [],
    )
    .filter(({ name }) => isExported(name));
}

function inStatement(statement: ts.Statement): Declared[] {
  if (ts.isVariableStatement(statement)) return blockScoped(statement.declarationList);
  if (ts.isImportDeclaration(statement)) return imported(statement.importClause);
  if (ts.isFunctionDeclaration(statement)) return named(statement.name, Meaning.value);
  if (ts.isClassDeclaration(statement)) return named(statement.name, Meaning.value | Meaning.type);
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) {
    return named(statement.name, Meaning.type);
  }
  if (ts.isModuleDeclaration(statement)) return named(statement.name, Meaning.value | Meaning.namespace);
  if (ts.isLabeledStatement(statement)) return inStatement(statement.statement);
  return ts.isEnumDeclaration(statement) || ts.isImportEqualsDeclaration(statement)
    ? named(statement.name, Meaning.any)
    : [];
}

function inJsDocImports(file: ts.SourceFile): Declared[] {
  if (!/@(import|typedef)\b/.test(file.text)) return [];
  return [...file.statements, file.endOfFileToken]
    .flatMap((node) => (node as { jsDoc?: ts.JSDoc[] }).jsDoc ?? [])
    .flatMap(({ tags }) => tags ?? [])
    .flatMap((tag) => {
      if (ts.isJSDocImportTag(tag)) return imported(tag.importClause);
      return ts.isJSDocTypedefTag(tag) ? named(tag.name, Meaning.type) : [];
    });
}

/** The local names of an import. */
export function importedNames(clause: ts.ImportClause | undefined): ts.Identifier[] {
  const bindings = clause?.namedBindings;
  const elements = !bindings ? [] : ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements;
  return [...(clause?.name ? [clause.name] : []), ...elements.map(({ name }) => name)];
}

function imported(clause: ts.ImportClause | undefined): Declared[] {
  return importedNames(clause).map((name) => ({ name, meaning: Meaning.any }));
}

function blockScoped(list: ts.VariableDeclarationList): Declared[] {
  return list.flags & ts.NodeFlags.BlockScoped ? list.declarations.flatMap(({ name }) => values(name)) : [];
}

function typeParameters(owner: { typeParameters?: readonly ts.TypeParameterDeclaration[] }): Declared[] {
  return (owner.typeParameters ?? []).flatMap(({ name }) => named(name, Meaning.type));
}

function values(name: ts.BindingName): Declared[] {
  // In JavaScript a required class or namespace is also a type, for JSDoc.
  const meaning = name.flags & ts.NodeFlags.JavaScriptFile ? Meaning.any : Meaning.value;
  return boundNames(name).map((bound) => ({ name: bound, meaning }));
}

function named(name: ts.Node | undefined, meaning: number): Declared[] {
  return name && ts.isIdentifier(name) ? [{ name, meaning }] : [];
}

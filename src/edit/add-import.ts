import { ts } from 'ts-morph';
import { loadedModule } from '../syntax/module-references.js';
import { type Script, contains, rangeOf } from '../syntax/script.js';
import { type ImportBinding, type Imported, importText, importsOf, specifierText, usesRequire } from './imports.js';
import { insertIntoList } from './list.js';
import { itemsOf, listOf } from './node-list.js';
import { insertBelow, insertOnTop } from './statements.js';
import type { Style } from './style.js';
import type { Splice } from './text.js';
import { isIgnored } from '../syntax/ignore-comments.js';

export interface ImportRequest extends Imported {
  /** Which script block of a component it goes into. */
  block: number;
  /** Set if the file is CommonJS though its code does not show it. */
  isCommonJs?: boolean;
}

/** The splices that import one name: into a declaration that the file has for its module, else in a new one. */
export function addImport(script: Script, request: ImportRequest, style: Style): Splice[] {
  const { text, file, embedding } = script;
  const block = embedding?.blocks[request.block] ?? { start: 0, end: text.length };
  const inBlock = (node: ts.Node): boolean => contains(block, rangeOf(node));
  const existing = importsOf(file).filter(({ module, statement }) => module === request.module && inBlock(statement));
  if (existing.some(({ name, local }) => name === request.name && local === request.local)) return [];
  const asRequire =
    (usesRequire(script) || (request.isCommonJs === true && !ts.isExternalModule(file))) && !request.isType;
  const leading = leadingImports(file.statements.filter(inBlock), asRequire);
  // A `require` further down may not have run yet where the new name is used.
  const usable = existing.filter(({ statement }) => ts.isImportDeclaration(statement) || leading.includes(statement));
  const joined = usable
    .map((binding) => !isIgnored(binding.statement) && join(binding, request, script, style))
    .find(Boolean);
  if (joined) return joined;
  const statement = importText([request], style, asRequire);
  const anchor = usable.at(-1)?.statement ?? anchorAmong(leading, request.module);
  return [anchor ? insertBelow(text, rangeOf(anchor), statement) : insertOnTop(script, block, statement)];
}

function join(
  { declared }: ImportBinding,
  request: Imported,
  { text, file }: Script,
  style: Style,
): Splice[] | undefined {
  const element = declared.parent;
  if (request.name === '*') return undefined;
  if (ts.isImportClause(element)) {
    if (element.namedBindings || element.isTypeOnly || request.isType || request.name === 'default') return undefined;
    const named = `, {${style.padding}${specifierText(request, false)}${style.padding}}`;
    return [{ start: declared.end, end: declared.end, text: named }];
  }
  if (ts.isImportSpecifier(element)) {
    const clause = element.parent.parent;
    if (clause.isTypeOnly && (!request.isType || request.name === 'default')) return undefined;
    if (request.name === 'default') {
      const start = clause.getStart();
      return clause.name || request.isType ? undefined : [{ start, end: start, text: `${request.local}, ` }];
    }
  } else if (!ts.isBindingElement(element) || request.isType || request.name === 'default') return undefined;
  const items = itemsOf(element.parent)!;
  const marker = request.isType && ts.isImportSpecifier(element) && !element.parent.parent.isTypeOnly ? 'type ' : '';
  const code = marker + specifierText(request, ts.isBindingElement(element));
  return insertIntoList(text, listOf(items, file), placeAmong(items, request.name), code);
}

/** A list in alphabetical order stays so. Otherwise the new name goes last, though before a rest element. */
function placeAmong(items: readonly ts.Node[], name: string): number {
  const elements = items as readonly (ts.ImportSpecifier | ts.BindingElement)[];
  const names = elements
    .filter((element) => !(ts.isBindingElement(element) && element.dotDotDotToken))
    .map((element) => (element.propertyName ?? element.name).getText().toLowerCase());
  const isSorted = names.length > 1 && names.every((other, index) => index === 0 || names[index - 1]! <= other);
  return isSorted ? names.filter((other) => other <= name.toLowerCase()).length : names.length;
}

/** The run of imports or `require`s that a file starts with. */
function leadingImports(statements: ts.Statement[], asRequire: boolean): ts.Statement[] {
  const isDirective = (node: ts.Statement): boolean =>
    ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
  const code = statements.filter((statement) => !isDirective(statement));
  const first = asRequire ? 0 : Math.max(0, code.findIndex(ts.isImportDeclaration));
  const end = code.findIndex((statement, index) => index >= first && moduleOf(statement, asRequire) === undefined);
  return code.slice(first, end < 0 ? undefined : end);
}

function moduleOf(statement: ts.Statement, asRequire = true): string | undefined {
  if (ts.isImportDeclaration(statement)) return (statement.moduleSpecifier as ts.StringLiteral).text;
  if (!asRequire) return undefined;
  if (ts.isExpressionStatement(statement)) return loadedModule(statement.expression)?.literal.text;
  const [first] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
  return loadedModule(first?.initializer)?.literal.text;
}

/** A new import goes below those of its own package, else below those of other packages, else below the last. */
function anchorAmong(imports: ts.Statement[], module: string): ts.Statement | undefined {
  const packageOf = (specifier = ''): string | undefined => /^(@[\w.-]+\/)?\w[^/]*/.exec(specifier)?.[0];
  const own = packageOf(module);
  if (own === undefined) return imports.at(-1);
  return (
    imports.findLast((statement) => packageOf(moduleOf(statement)) === own) ??
    imports.findLast((statement) => packageOf(moduleOf(statement)) !== undefined) ??
    imports.at(-1)
  );
}

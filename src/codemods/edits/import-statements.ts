import { ts } from 'ts-morph';
import { importsOf } from '../../edit/imports.js';
import { insertBelow, insertOnTop, removeStatements } from '../../edit/statements.js';
import { styleOf } from '../../edit/style.js';
import { applySplices, endAfterComments, indentationAt, lineEndingAt, skipTrivia } from '../../edit/text.js';
import { didYouMean } from '../../nearest.js';
import { loadedModule } from '../../syntax/module-references.js';
import type { Script } from '../../syntax/script.js';
import { collectionOf, takesSemicolon } from '../collection.js';
import { defineEdit } from '../edit.js';
import { fingerprint } from '../identity.js';
import { type Locate, removeFrom } from '../operations.js';
import { type Snippet, parseSnippet, printSnippet } from '../snippet.js';
import { MissingTarget, reparse } from '../source.js';
import { checkFree, spliced, twinOf, withImport } from './imports.js';

/** The module that a statement imports or requires, if it does nothing else. */
function moduleOf(statement: ts.Node): string | undefined {
  if (ts.isImportDeclaration(statement)) return (statement.moduleSpecifier as ts.StringLiteral).text;
  if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) {
    return (statement.moduleReference.expression as ts.StringLiteral).text;
  }
  const declarations =
    ts.isVariableStatement(statement) && !statement.modifiers ? statement.declarationList.declarations : [];
  const value = ts.isExpressionStatement(statement) ? statement.expression : declarations[0]?.initializer;
  const loaded = declarations.length > 1 ? undefined : loadedModule(value);
  return loaded?.kind === 'require' ? loaded.literal.text : undefined;
}

const topLevel: Locate = ({ file }) => collectionOf('top-level statements', file, file.statements);

export const appendAfterImports = defineEdit({ needs: ['code'] }, (script, { code }) => {
  const snippet = parseSnippet(script, code, 'top-level statements');
  if (snippet.elements.length === 0)
    return script.text.includes(code.trim()) ? script.text : append(script, snippet, []).text;
  const bindings = importsOf(snippet.file);
  for (const binding of bindings) checkFree(script, binding);
  // An import that the file has in part is joined with it, since a name cannot be imported twice.
  const joined = new Set<ts.Node>(
    bindings.filter((binding) => twinOf(script, binding)).map(({ statement }) => statement),
  );
  const present = new Set(script.file.statements.map(fingerprint));
  const fresh = snippet.elements.filter((node) => !joined.has(node) && !present.has(fingerprint(node)));
  const appended = fresh.length > 0 ? append(script, snippet, fresh) : script;
  return bindings.filter(({ statement }) => joined.has(statement)).reduce(withImport, appended).text;
});

function append(script: Script, snippet: Snippet, elements: ts.Node[]): Script {
  const { text, file, embedding } = script;
  const block = embedding?.blocks.at(-1) ?? { start: 0, end: text.length };
  const { elements: statements, list } = topLevel(script);
  const isImport = (node: ts.Node): boolean => node.end > block.start && moduleOf(node) !== undefined;
  // Imports are hoisted, but a `require` further down runs too late: only the first run of those counts.
  const first = statements.findIndex(isImport);
  const isLast = (node: ts.Node, index: number): boolean =>
    isImport(node) &&
    (!ts.isVariableStatement(node) && !ts.isExpressionStatement(node)
      ? true
      : statements.slice(first, index).every(isImport));
  const anchor = list.items[statements.findLastIndex(isLast)];
  const offset = anchor?.end ?? block.start;
  const indentation = anchor ? indentationAt(text, anchor.start) : '';
  const { code, comment } = printSnippet(snippet, elements, { text, offset, indentation, commas: false });
  const last = elements.at(-1);
  const sharesLine = anchor !== undefined && endAfterComments(text, anchor.end) === undefined;
  const runsOn = sharesLine || /[([`+\-/<]/.test(text[skipTrivia(text, offset)] ?? '');
  const isOpen = last && takesSemicolon(last) && !code.endsWith(';');
  const semicolon = !isOpen ? '' : runsOn ? ';' : styleOf(file).semicolon;
  const statement = code + semicolon + comment + (comment && sharesLine ? lineEndingAt(text, offset) : '');
  return spliced(script, [anchor ? insertBelow(text, anchor, statement) : insertOnTop(script, block, statement)]);
}

export const removeImport = defineEdit({ needs: ['importFileRef'] }, (script, { importFileRef }) => {
  const { statements } = script.file;
  const found = statements.filter((statement) => moduleOf(statement) === importFileRef);
  if (found.length === 0) {
    const modules = statements.flatMap((statement) => moduleOf(statement) ?? []);
    throw new MissingTarget(`import of ${importFileRef}`, didYouMean(importFileRef, modules));
  }
  const result = reparse(script, applySplices(script.text, removeStatements(script, found)));
  if (result?.file.statements.length === statements.length - found.length) return result.text;
  // With no semicolons, the neighbours have run into one another.
  return removeFrom(script, topLevel, () => found);
});

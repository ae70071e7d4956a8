import { ts } from 'ts-morph';
import { groupBy } from '../collections.js';
import { isIgnored } from '../syntax/ignore-comments.js';
import { importedNames } from '../syntax/scopes.js';
import { rangeOf } from '../syntax/script.js';
import type { FileEdits } from './file-edits.js';

/** A specifier, a default or namespace import, an element of a destructuring, or a whole variable. */
export type Element = ts.Node;

/** The import, export or variable declaration that holds an element. */
export function declarationOf(element: Element): ts.Node {
  return ts.findAncestor(
    element,
    (node) =>
      ts.isImportDeclaration(node) ||
      ts.isJSDocImportTag(node) ||
      ts.isExportDeclaration(node) ||
      ts.isImportEqualsDeclaration(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node),
  )!;
}

/** All the elements of a declaration. */
export function elementsOf(declaration: ts.Node): readonly Element[] {
  if (ts.isImportDeclaration(declaration) || ts.isJSDocImportTag(declaration)) {
    return importedNames(declaration.importClause).map(({ parent }) => parent);
  }
  const list = ts.isExportDeclaration(declaration)
    ? declaration.exportClause
    : (declaration as ts.VariableDeclaration).name;
  return list && (ts.isNamedExports(list) || ts.isObjectBindingPattern(list)) ? list.elements : [declaration];
}

/** Takes names out of their imports, and a declaration that has none left out of the file. */
export function removeImports(edits: FileEdits, elements: Element[]): void {
  const removable = elements.filter((element) => !isIgnored(element));
  const emptied: ts.Node[] = [];
  for (const [declaration, removed] of groupBy(removable, declarationOf)) {
    const kept = elementsOf(declaration).filter((element) => !removed.includes(element));
    if (kept.length === 0 && !ts.isParameter(declaration)) emptied.push(declaration);
    else removeSome(edits, removed, kept);
  }
  for (const declaration of emptied) {
    const list = ts.isVariableDeclaration(declaration) ? declaration.parent : undefined;
    const isLast =
      list && ts.isVariableDeclarationList(list) && list.declarations.every((item) => emptied.includes(item));
    edits.remove(isLast ? list.parent : declaration);
  }
}

function removeSome(edits: FileEdits, removed: Element[], kept: Element[]): void {
  const [only] = kept;
  if (kept.length === 1 && ts.isImportClause(only!)) return edits.replace({ start: only.name!.end, end: only.end }, '');
  for (const element of removed) {
    if (!ts.isImportClause(element)) edits.remove(element);
    else edits.replace({ start: element.name!.getStart(), end: rangeOf(element.namedBindings!).start }, '');
  }
}

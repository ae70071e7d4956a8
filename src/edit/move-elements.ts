import { ts } from 'ts-morph';
import { groupBy } from '../collections.js';
import { loadedModule } from '../syntax/module-references.js';
import { isInJsDoc } from '../syntax/nodes.js';
import { rangeOf } from '../syntax/script.js';
import type { FileEdits } from './file-edits.js';
import { type Imported, importsOf, specifierText } from './imports.js';
import { type Element, declarationOf, elementsOf } from './remove-imports.js';
import { insertBelow } from './statements.js';
import { stringLiteral, styleOf } from './style.js';
import { endAfterComments, lineTailOf } from './text.js';

export interface Move {
  element: ts.ImportSpecifier | ts.ImportClause | ts.ExportSpecifier | ts.BindingElement;
  name: string;
  local: string;
  /** Undefined when only the form changes, between a default and a named import. */
  module: string | undefined;
}

interface Pending {
  add(request: Imported, near: ts.Node): void;
  specifiers: Map<ts.StringLiteralLike, string>;
  /** Elements that are being removed anyway. */
  leaving: Element[];
}

/** The module specifier of an element's declaration, if the element can be moved to a declaration of its own. */
export function movableFrom(element: Element): ts.StringLiteralLike | undefined {
  const declaration = declarationOf(element);
  if (ts.isVariableDeclaration(declaration)) {
    const hasRest = elementsOf(declaration).some((other) => (other as ts.BindingElement).dotDotDotToken);
    const isStatement = ts.isVariableStatement(declaration.parent.parent) && element.parent === declaration.name;
    // The whole body of an `if` or a loop has no room for a second statement.
    const hasRoom = 'statements' in declaration.parent.parent.parent || elementsOf(declaration).length === 1;
    return isStatement && hasRoom && !hasRest && !declaration.type
      ? loadedModule(declaration.initializer)?.literal
      : undefined;
  }
  return (declaration as Partial<ts.ImportDeclaration>).moduleSpecifier as ts.StringLiteral | undefined;
}

/** Gives each element its new declaration, and returns those that have to be taken out of their old one. */
export function moveElements(edits: FileEdits, moves: Move[], pending: Pending): Element[] {
  const { file, text } = edits.script;
  return [...groupBy(moves, ({ element }) => declarationOf(element))].flatMap(([declaration, own]) => {
    const literal = movableFrom(own[0]!.element)!;
    const current = pending.specifiers.get(literal) ?? literal.text;
    const staying = elementsOf(declaration).filter((element) => !pending.leaving.includes(element));
    return [...groupBy(own, ({ module }) => module ?? current)].flatMap(([module, group]) => {
      const isImport = ts.isImportDeclaration(declaration);
      const joinsOther =
        isImport &&
        importsOf(file).some(
          (other) =>
            other.module === module && other.statement !== declaration && ts.isImportSpecifier(other.declared.parent),
        );
      if (group.length === staying.length && !joinsOther) {
        pending.specifiers.set(literal, module);
        respell(edits, group);
        return [];
      }
      if (isImport && (joinsOther || module === current)) {
        for (const { element, name, local } of group) {
          pending.add({ module, name, local, isType: ts.isTypeOnlyImportOrExportDeclaration(element) }, element);
        }
      } else {
        const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
        const copy = copyOf(declaration, { literal, module, group });
        const { start, text: added } = isInJsDoc(statement)
          ? { start: literal.end, text: ` ${copy}` }
          : insertBelow(text, rangeOf(statement), copy + commentsOf(group, statement));
        edits.replace({ start, end: start }, added);
      }
      return group.map(({ element }) => element);
    });
  });
}

/** The comments on the elements' own lines, which go when the elements do, if the new line can end in them. */
function commentsOf(group: Move[], statement: ts.Node): string {
  const { text } = statement.getSourceFile();
  const tails =
    endAfterComments(text, statement.end) === undefined
      ? []
      : group.flatMap(({ element }) => lineTailOf(text, rangeOf(element)) ?? []);
  return tails.map(({ start, end }) => text.slice(start, end).trimEnd()).join('');
}

/** Rewrites the elements of a declaration that moves as a whole. */
function respell(edits: FileEdits, group: Move[]): void {
  const clause = ts.findAncestor(group[0]!.element, ts.isImportClause);
  if (clause && group.some(({ element, name }) => (name === 'default') !== ts.isImportClause(element))) {
    return edits.replace(rangeOf(clause), (clause.isTypeOnly ? 'type ' : '') + clauseText(group));
  }
  for (const move of group.filter(({ element }) => !ts.isImportClause(element))) {
    edits.replace(rangeOf(move.element), elementText(move));
  }
}

function elementText(move: Move): string {
  const { element } = move;
  if (ts.isBindingElement(element)) {
    return specifierText(move, true) + element.getSourceFile().text.slice(element.name.end, element.end);
  }
  return (element.isTypeOnly && !ts.isImportClause(element) ? 'type ' : '') + specifierText(move, false);
}

function clauseText(group: Move[]): string {
  const { padding } = styleOf(group[0]!.element.getSourceFile());
  const isImport = ({ element }: Move): boolean =>
    ts.isImportClause(element) || (ts.isImportSpecifier(element) && !element.isTypeOnly);
  const bare = group.find((move) => move.name === 'default' && isImport(move));
  const named = group.filter((move) => move !== bare).map(elementText);
  return [...(bare ? [bare.local] : []), ...(named.length ? [`{${padding}${named.join(', ')}${padding}}`] : [])].join(
    ', ',
  );
}

/** The declaration again, with only these elements and the new module. */
function copyOf(declaration: ts.Node, to: { literal: ts.StringLiteralLike; module: string; group: Move[] }): string {
  const { text } = declaration.getSourceFile();
  const { literal, module, group } = to;
  const specifier = stringLiteral(module, text[literal.end - 1]!);
  if (ts.isVariableDeclaration(declaration)) {
    const list = declaration.parent as ts.VariableDeclarationList;
    const keywords = text.slice(list.parent.getStart(), list.declarations.pos);
    const load =
      text.slice(declaration.name.end, literal.getStart()) + specifier + text.slice(literal.end, declaration.end);
    return `${keywords} ${clauseText(group)}${load}${text[list.parent.end - 1] === ';' ? ';' : ''}`;
  }
  const isExport = ts.isExportDeclaration(declaration);
  const isType = isExport ? declaration.isTypeOnly : (declaration as ts.ImportDeclaration).importClause!.isTypeOnly;
  const head = `${isExport ? 'export' : 'import'} ${isType ? 'type ' : ''}${clauseText(group)} from ${specifier}`;
  return isInJsDoc(declaration) ? `@${head}` : head + text.slice(literal.end, declaration.end);
}

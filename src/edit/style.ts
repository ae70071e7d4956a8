import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { isIdentifierName } from '../syntax/nodes.js';
import type { Script } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import { indentationUnit } from './text.js';

/** How a file is written. */
export interface Style {
  quote: "'" | '"';
  /** `;`, or the empty string in a file that leaves them out. */
  semicolon: string;
  /** One level of indentation. */
  indentation: string;
  /** The space inside the braces of an import, or the empty string. */
  padding: string;
}

const styles = new WeakMap<ts.SourceFile, Style>();

export function styleOf(file: ts.SourceFile): Style {
  return remember(styles, file, () => {
    const strings = descendants(file, ts.isStringLiteral).filter(({ parent }) => !ts.isJsxAttribute(parent));
    const statements = descendants(file, endsInSemicolon);
    const isMostly = <Item>(items: Item[], test: (item: Item) => boolean): boolean =>
      items.filter(test).length * 2 > items.length;
    // Imports decide where there are any, since most new code is an import and other strings may need their quotes.
    const modules = strings.filter(({ parent }) => ts.isImportDeclaration(parent));
    const imports = statements.filter(ts.isImportDeclaration);
    return {
      quote: isMostly(modules.length ? modules : strings, ({ end }) => file.text[end - 1] === '"') ? '"' : "'",
      semicolon: isMostly(imports.length ? imports : statements, ({ end }) => file.text[end - 1] !== ';') ? '' : ';',
      indentation: indentationUnit(file.text),
      padding: /\b(?:import|const) (?:type )?\{\w/.test(file.text) ? '' : ' ',
    };
  });
}

function endsInSemicolon(node: ts.Node): node is ts.Statement {
  return (
    ts.isImportDeclaration(node) ||
    ts.isVariableStatement(node) ||
    ts.isExpressionStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isExportDeclaration(node)
  );
}

/** The quote for a new string at an offset. Inside a template's attribute it is the one that does not end the attribute. */
export function quoteAt({ text, file, embedding }: Script, offset: number): string {
  const around = embedding?.expressions.find(({ start, end }) => start <= offset && offset <= end);
  const delimiter = around && text[around.end];
  return delimiter === '"' ? "'" : delimiter === "'" ? '"' : styleOf(file).quote;
}

/** A string literal that holds exactly `text`. */
export function stringLiteral(text: string, quote: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return quote === '"'
    ? `"${escaped}"`
    : quote + escaped.replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`) + quote;
}

/** A key of an object literal, quoted only if it has to be. */
export function propertyKey(name: string, file: ts.SourceFile): string {
  return isIdentifierName(name) ? name : stringLiteral(name, styleOf(file).quote);
}

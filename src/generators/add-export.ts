import { ts } from 'ts-morph';
import { parseScript } from '../edit/parse-script.js';
import { stringLiteral, styleOf } from '../edit/style.js';
import { endAfterComments, lineEndingAt } from '../edit/text.js';
import type { Tree } from '../tree/tree.js';
import { readText, writeText } from './tree-text.js';

/**
 * Adds `export * from '<specifier>'` to a barrel, or with `names` an export of those, after its last re-export and in its
 * style. What it exports already is not added again. A missing barrel is created.
 */
export function addExport(tree: Tree, barrel: string, specifier: string, names?: string[]): void {
  const text = tree.exists(barrel) ? readText(tree, barrel) : '';
  const { file } = parseScript(barrel, text);
  const reexports = file.statements.filter(ts.isExportDeclaration).filter(({ moduleSpecifier }) => moduleSpecifier);
  const bare = (module: string): string => module.replace(/\.[cm]?[jt]sx?$/, '');
  const existing = reexports.filter(
    ({ moduleSpecifier, isTypeOnly }) =>
      !isTypeOnly && bare((moduleSpecifier as ts.StringLiteral).text) === bare(specifier),
  );
  const listed = existing.flatMap(({ exportClause }) =>
    exportClause && ts.isNamedExports(exportClause) ? exportClause.elements.map((element) => element.getText()) : [],
  );
  const hasAll = existing.some(({ exportClause }) => !exportClause);
  const missing = names?.filter((name) => !listed.includes(name) && !(hasAll && !/\bas\b|^default$/.test(name)));
  if (missing ? missing.length === 0 : hasAll) return;
  const { quote, semicolon, padding } = styleOf(file);
  const clause = missing ? `{${padding}${missing.join(', ')}${padding}}` : '*';
  const statement = `export ${clause} from ${stringLiteral(specifier, quote)}${semicolon}`;
  const last = reexports.at(-1);
  const offset = (last && endAfterComments(text, last.end)) ?? text.trimEnd().length;
  const ending = lineEndingAt(text, offset);
  const added = offset === 0 ? statement + ending : text.slice(0, offset) + ending + statement + text.slice(offset);
  writeText(tree, barrel, added);
}

import { IndentationText, Project, QuoteKind, type SourceFile, ts } from 'ts-morph';
import { describeSyntaxError, parseScript } from '../edit/parse-script.js';
import { styleOf } from '../edit/style.js';
import { applySplices } from '../edit/text.js';
import { writeBack } from '../edit/write-back.js';
import { ExpectedError } from '../errors.js';
import type { Tree } from '../tree/tree.js';
import { readText, writeText } from './tree-text.js';

/**
 * Changes a file of the tree through ts-morph, set to the file's own quotes and indentation. The file is parsed alone,
 * so its imports do not resolve.
 */
export function editSourceFile(tree: Tree, path: string, edit: (file: SourceFile) => void): void {
  const text = readText(tree, path);
  const problem = describeSyntaxError(path, text);
  if (problem) throw new ExpectedError(`Cannot edit ${problem}`, 'Mend the file and run again.');
  const script = parseScript(path, text);
  const style = styleOf(script.file);
  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: { allowJs: true, jsx: ts.JsxEmit.Preserve },
    manipulationSettings: {
      quoteKind: style.quote === '"' ? QuoteKind.Double : QuoteKind.Single,
      indentationText:
        Object.values(IndentationText).find((unit) => unit === style.indentation) ?? IndentationText.TwoSpaces,
      insertSpaceAfterOpeningAndBeforeClosingNonemptyBraces: style.padding !== '',
    },
  });
  const file = project.createSourceFile(script.file.fileName, script.file.text);
  if ((edit(file) as unknown) instanceof Promise) {
    throw new ExpectedError(`The function that edits ${path} is async.`, 'Await what it needs before editSourceFile.');
  }
  const changed = style.semicolon ? file.getFullText() : withoutNewSemicolons(file.compilerNode, text);
  if (changed !== script.file.text) writeText(tree, path, writeBack(path, text, changed));
}

/** ts-morph ends each import and export that it writes with a semicolon. */
function withoutNewSemicolons(file: ts.SourceFile, original: string): string {
  const splices = file.statements
    .filter((statement) => ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
    .filter(
      (statement) =>
        /^;\r?(\n|$)/.test(file.text.slice(statement.end - 1)) && !original.includes(statement.getText(file)),
    )
    .map(({ end }) => ({ start: end - 1, end, text: '' }));
  return applySplices(file.text, splices);
}

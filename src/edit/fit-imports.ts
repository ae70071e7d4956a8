import { ts } from 'ts-morph';
import { parseCode } from '../syntax/parse.js';
import type { Script } from '../syntax/script.js';
import { parseScript } from './parse-script.js';
import { insertOnTop } from './statements.js';
import { stringLiteral, styleOf } from './style.js';
import { type Splice, applySplices } from './text.js';

const countImports = (code: string): number => code.split(/\b(?:import|require)\b/).length;

/**
 * Fits the imports that ts-morph added to a file's code into that file. It writes them in its own style, and at the very
 * top, where they push down a licence and turn a directive into a plain string.
 */
export function fitImports(path: string, text: string, changedCode: string): string {
  if (countImports(changedCode) <= countImports(text)) return changedCode;
  const old = parseScript(path, text);
  const parse = (code: string): Script => ({ path, text: code, file: parseCode(old.file.fileName, code) });
  const styled = parse(applySplices(changedCode, restyle(old.file, parse(changedCode).file)));
  const displaced = displacedIn(styled.file, old);
  if (displaced.length === 0) return styled.text;
  const [start, end] = [displaced[0]!.getStart(), displaced.at(-1)!.end];
  const above = styled.text.slice(0, start);
  const blanks = /^\s*/.exec(old.file.text)![0];
  const rest = parse((above.trim() === '' ? blanks : above) + styled.text.slice(end).trimStart());
  const top = old.embedding?.blocks.find((block) => block.start <= blanks.length && blanks.length < block.end);
  if (old.embedding && !top) return styled.text;
  const block = { start: top?.start ?? 0, end: rest.text.length };
  return applySplices(rest.text, [insertOnTop(rest, block, styled.text.slice(start, end))]);
}

function restyle(old: ts.SourceFile, changed: ts.SourceFile): Splice[] {
  if (!/['"]/.test(old.text)) return [];
  const { quote, semicolon } = styleOf(old);
  return changed.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier: name, end }): Splice[] => {
    if (!ts.isStringLiteral(name) || old.text.includes(name.parent.getText())) return [];
    const isNew = (start: number, to: number): boolean => !old.text.includes(changed.text.slice(start, to));
    const start = name.getStart();
    const dropsSemicolon =
      semicolon === '' && /^;\r?$/m.test(changed.text.slice(end - 1, end + 1)) && isNew(start, end);
    return [
      ...(isNew(start, name.end) ? [{ start, end: name.end, text: stringLiteral(name.text, quote) }] : []),
      ...(dropsSemicolon ? [{ start: end - 1, end, text: '' }] : []),
    ];
  });
}

/** The statements that now stand above the old code's directive, its first comment, or the start of its script block. */
function displacedIn({ statements, text }: ts.SourceFile, old: Script): ts.Statement[] {
  const directiveOf = (node: ts.Statement | undefined): string | undefined =>
    node && ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression) ? node.expression.text : undefined;
  const directive = directiveOf(old.file.statements[0]);
  if (directive !== undefined) {
    const above = statements.slice(0, Math.max(0, statements.map(directiveOf).indexOf(directive)));
    return above.some((node) => directiveOf(node) !== undefined) ? [] : above;
  }
  const topOf = (code: string): string => code.replace(/^#!.*/, '').trimStart();
  const lead = /.*/.exec(topOf(old.file.text))![0].trimEnd();
  if (lead === '' || !(old.embedding || /^\/[/*]/.test(lead)) || topOf(text).startsWith(lead)) return [];
  const last = statements.findIndex(({ end }) => text.slice(end).trimStart().startsWith(lead));
  const above = statements.slice(0, last + 1);
  return above.every(ts.isImportDeclaration) ? above : [];
}

import { ts } from 'ts-morph';
import { type Range, type Script, rangeOf } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import { siblingsOf } from './node-list.js';
import {
  type Splice,
  deletions,
  endAfterComments,
  indentationAt,
  lineEndingAt,
  matchAt,
  removalOf,
  skipTrivia,
} from './text.js';

/** Removes top-level statements. The comments above them stay, and no blank line is left doubled or on top. */
export function removeStatements({ text }: Script, statements: ts.Node[]): Splice[] {
  return deletions(statements.map((statement) => removalOf(text, rangeOf(statement)))).map((splice) => {
    const followsBlank = splice.start === 0 || /\n\r?\n$/.test(text.slice(Math.max(0, splice.start - 3), splice.start));
    return { ...splice, end: splice.end + (followsBlank ? matchAt(/\r?\n/y, text, splice.end).length : 0) };
  });
}

/** Whether the code at an offset would be read as part of a line above it that has no `;`. */
function continuesLine(text: string, offset: number): boolean {
  return matchAt(/[([`/]|<(?!\/)|\+(?!\+)|-(?!-)/y, text, skipTrivia(text, offset)) !== '';
}

/** The `;`s that keep apart the statements which a removal makes neighbours. */
export function separateNeighbours({ text }: Script, items: readonly ts.Node[], removed: Set<ts.Node>): Splice[] {
  return items.flatMap((item, index) => {
    const gone = items[index - 1];
    if (!gone || !removed.has(gone) || removed.has(item) || !ts.isStatement(item)) return [];
    const above = items.slice(0, index).findLast((other) => !removed.has(other));
    const start = item.getStart();
    const runsOn = above && !endsItself(text, above) && rangeOf(gone).end === gone.end && continuesLine(text, start);
    return runsOn ? [{ start, end: start, text: ';' }] : [];
  });
}

/** New code at the start of a statement gets a `;` before it, if it would continue a line above that has none. */
export function keptApart({ text, file }: Script, splice: Splice): Splice {
  if (!/^([([`<+-]|\/[^/*])/.test(splice.text) || continuesLine(text, splice.start)) return splice;
  const statement = ts.findAncestor(nodeAt(file, splice.start), ts.isStatement);
  const siblings = statement?.getStart() === splice.start ? siblingsOf(statement) : undefined;
  const above = siblings?.[siblings.indexOf(statement!) - 1];
  return above && !endsItself(text, above) ? { ...splice, text: `;${splice.text}` } : splice;
}

function endsItself(text: string, node: ts.Node): boolean {
  return (
    text[node.end - 1] === ';' ||
    ts.isImportDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node)
  );
}

/** A new statement that ends in a call needs its `;` above a line that would continue it. */
function closedBefore(text: string, offset: number, statement: string): string {
  return statement.endsWith(')') && continuesLine(text, offset) ? `${statement};` : statement;
}

/** Puts a statement on a line of its own below another, or right after it if more code shares its line. */
export function insertBelow(text: string, anchor: Range, statement: string): Splice {
  const end = endAfterComments(text, anchor.end);
  if (end === undefined) {
    const before = text[anchor.end - 1] === ';' ? '' : ';';
    const after = statement.endsWith(';') || matchAt(/\s*(\}|<\/)/y, text, anchor.end) ? '' : ';';
    return { start: anchor.end, end: anchor.end, text: `${before} ${statement}${after}` };
  }
  return {
    start: end,
    end,
    text: lineEndingAt(text, end) + indentationAt(text, anchor.start) + closedBefore(text, end, statement),
  };
}

/** Puts a statement first in a file or script block, under its shebang, directives and header comments. */
export function insertOnTop({ text, file }: Script, block: Range, statement: string): Splice {
  const statements = file.statements.filter(({ end }) => block.start < end && end <= block.end);
  const firstCode = statements.findIndex(
    (node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression),
  );
  const directive = statements[(firstCode < 0 ? statements.length : firstCode) - 1];
  if (directive) return insertBelow(text, rangeOf(directive), statement);
  const [first] = statements;
  const ending = lineEndingAt(text, block.start);
  if (!first) {
    const end = block.start + text.slice(block.start, block.end).trimEnd().length;
    return { start: end, end, text: end === 0 ? statement + ending : ending + statement };
  }
  const start = startOfOwnComments(file.text, first);
  return { start, end: start, text: closedBefore(text, start, statement) + ending + indentationAt(text, start) };
}

const HEADER =
  /^\/\/\/|^\/\*!|copyright|licen[cs]e|@(file|flow|jsx|ts-(no)?check|module)|-environment|eslint-(disable(?!-)|env)|©/i;

/** Where the comments that are about a statement begin: those right above it, unless they are about the file. */
function startOfOwnComments(text: string, statement: ts.Statement): number {
  let start = statement.getStart();
  const run: ts.CommentRange[] = [];
  for (const comment of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).toReversed()) {
    if (/\n\s*\n/.test(text.slice(comment.end, run.at(-1)?.pos ?? start))) break;
    run.push(comment);
  }
  const header = run.findIndex(({ pos, end }) => HEADER.test(text.slice(pos, end)));
  // A header of line comments runs on below the line that gives it away.
  const own =
    header < 0
      ? run
      : run.slice(0, header).filter(({ kind }) => kind !== run[header]!.kind || text[run[header]!.pos + 1] === '*');
  for (const { pos } of own) start = pos;
  return start;
}

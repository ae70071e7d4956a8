import { ts } from 'ts-morph';
import { type Splice, endAfterComments } from '../../edit/text.js';
import { type Range, contains, rangeOf, scriptOf } from '../../syntax/script.js';
import { tokensOf } from '../identity.js';
import { isMovable, isTruthy } from './movable.js';
import { Writer } from './writer.js';

/** One way through an `if` or a `switch`. */
export interface Branch {
  name: string;
  /** Text and existing code, which together are the condition. Absent for `else` and `default`. */
  condition?: (string | ts.Node)[];
  statements: readonly ts.Statement[];
  /** The statements with their comments. */
  body: Range;
  /** Where the branch ends, with its brace or `break`. */
  end: number;
}

/** A value that the conditions share, worked out once before them. */
export interface Subject {
  name: string;
  value: ts.Node;
}

/** The splice that turns a statement into a function for each branch, or undefined if behaviour could change. */
export function extractBranches(statement: ts.Statement, branches: Branch[], subject?: Subject): Splice | undefined {
  const returns = branches.some(({ statements }) => exitOf(statements));
  if (ts.isLabeledStatement(statement.parent) || (returns && !canReturn(statement, branches))) return undefined;
  const isSafe = ({ condition = [], statements }: Branch): boolean =>
    isMovable([...codeOf(condition), ...statements], exitOf(statements));
  if (!branches.every(isSafe)) return undefined;

  const writer = new Writer(scriptOf(statement), { start: statement.getStart(), end: endOf(statement) });
  // As the whole body of a loop or a branch, the new statements need braces.
  const depth = 'statements' in statement.parent ? 0 : 1;
  if (depth) writer.line(0, '{');
  if (subject) {
    const value = writer.moved(rangeOf(subject.value), depth);
    const isList =
      ts.isBinaryExpression(subject.value) && subject.value.operatorToken.kind === ts.SyntaxKind.CommaToken;
    writer.line(depth, `const ${subject.name} = ${isList ? `(${value})` : value}${writer.semicolon}`);
  }
  const comments = strayComments(statement, branches, subject);
  for (const branch of branches) {
    for (const comment of comments.get(branch) ?? []) writer.line(depth, writer.moved(comment, depth));
    writeFunction(writer, branch, depth, returns);
  }
  const calls = branches.map(({ name }) => `${name}()`).join(' || ');
  writer.line(depth, (returns ? 'return ' : '') + calls + (depth ? writer.semicolon : writer.lastSemicolon));
  if (depth) writer.line(0, '}');
  return { ...writer.range, text: writer.toString() };
}

/** Where a statement ends, leaving out a semicolon that guards the next line. */
export function endOf(statement: ts.Node): number {
  const last = statement.getLastToken();
  const isGuard = last?.kind === ts.SyntaxKind.SemicolonToken && /\n[ \t]*;$/.test(last.getFullText());
  return isGuard && !ts.isEmptyStatement(last.parent) ? last.pos : statement.end;
}

export function exitOf(statements: readonly ts.Statement[]): ts.ReturnStatement | undefined {
  const last = statements.at(-1);
  return last && ts.isReturnStatement(last) && last.expression ? last : undefined;
}

export function throws(statements: readonly ts.Statement[]): boolean {
  return statements.length > 0 && ts.isThrowStatement(statements.at(-1)!);
}

function codeOf(condition: (string | ts.Node)[]): ts.Node[] {
  return condition.filter((part) => typeof part !== 'string');
}

/** Every way through must leave the function, and `||` must stop at the branch that was taken. */
function canReturn(statement: ts.Statement, branches: Branch[]): boolean {
  const { parent } = statement;
  const endsFunction = ts.isBlock(parent) && ts.isFunctionLike(parent.parent) && parent.statements.at(-1) === statement;
  const stops = ({ statements }: Branch, index: number): boolean => {
    const value = exitOf(statements)?.expression;
    return value ? index === branches.length - 1 || isTruthy(value) : throws(statements);
  };
  return branches.every(stops) && (endsFunction || !branches.at(-1)!.condition);
}

function writeFunction(writer: Writer, branch: Branch, depth: number, returns: boolean): void {
  const { name, condition, statements, body } = branch;
  const inner = depth + (condition ? 2 : 1);
  const code = writer.moved(body, inner);
  writer.line(depth, `function ${name}() {`);
  if (condition) {
    const parts = condition.map((part) => (typeof part === 'string' ? part : writer.moved(rangeOf(part), depth + 1)));
    writer.line(depth + 1, `if (${parts.join('')}) {`);
  }
  if (code) writer.line(inner, code);
  if (condition) {
    if (!returns && !throws(statements)) writer.line(inner, `return true${writer.semicolon}`);
    writer.line(depth + 1, '}');
    writer.line(depth + 1, `return ${returns ? 'undefined' : 'false'}${writer.semicolon}`);
  }
  writer.line(depth, '}');
}

/** The comments that lie outside all code that moves, by the branch that they stand at. */
function strayComments(statement: ts.Statement, branches: Branch[], subject?: Subject): Map<Branch, Range[]> {
  const { text } = statement.getSourceFile();
  const nodes = [...branches.flatMap(({ condition = [] }) => codeOf(condition)), ...(subject ? [subject.value] : [])];
  const moving = [...branches.map(({ body }) => body), ...nodes.map(rangeOf)];
  const inOrder = branches.toSorted((a, b) => a.end - b.end);
  const comments = new Map<Branch, Range[]>(branches.map((branch) => [branch, []]));
  for (const token of tokensOf(statement).slice(1)) {
    const gap = { start: token.pos, end: Math.min(token.getStart(), endOf(statement)) };
    if (ts.isJsxText(token)) continue;
    for (const { index, 0: comment } of text.slice(gap.start, gap.end).matchAll(/\/\*[^]*?\*\/|\/\/.*/g)) {
      const range = { start: gap.start + index, end: gap.start + index + comment.length };
      if (moving.some((code) => contains(code, range))) continue;
      const branch = inOrder.find(({ end }) => range.end <= (endAfterComments(text, end) ?? end)) ?? inOrder.at(-1)!;
      comments.get(branch)!.push(range);
    }
  }
  return comments;
}

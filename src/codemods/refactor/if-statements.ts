import { type IfStatement, type SourceFile, ts } from 'ts-morph';
import type { Splice } from '../../edit/text.js';
import { isVariableName } from '../../syntax/nodes.js';
import { type Script, scriptOf } from '../../syntax/script.js';
import { descendants } from '../../syntax/search.js';
import { checkText, wrongValue } from '../check-options.js';
import { freshNames } from '../naming/fresh-names.js';
import { actionWords, expressionWords } from '../naming/words.js';
import { ownNode } from '../nodes.js';
import { parseSource } from '../source.js';
import { type Branch, endOf, extractBranches, throws } from './branches.js';
import { refactorAll, refactored } from './rewrite.js';

export interface RefactorIfOptions {
  /** The name for the first branch's function. */
  fnName?: string;
}

function extractIf(statement: ts.IfStatement, { fnName }: RefactorIfOptions): Splice | undefined {
  const fresh = freshNames(scriptOf(statement));
  const branches: Branch[] = [];
  const add = (body: ts.Statement, condition?: ts.Expression): void => {
    const statements = ts.isBlock(body) ? body.statements : [body];
    const words = condition ? expressionWords(condition) : actionWords(statements);
    branches.push({
      name: fresh(branches.length === 0 && fnName ? fnName : words, condition ? 'when' : 'otherwise'),
      condition: condition && [condition],
      statements,
      body: ts.isBlock(body)
        ? { start: body.statements.pos, end: body.end - 1 }
        : { start: body.getStart(), end: endOf(body) },
      end: body.end,
    });
  };
  let rest: ts.Statement | undefined = statement;
  for (; rest && ts.isIfStatement(rest); rest = rest.elseStatement) add(rest.thenStatement, rest.expression);
  if (rest) add(rest);
  // A guard that throws is an early exit, and the code after it relies on what it ruled out.
  return !rest && branches.every(({ statements }) => throws(statements))
    ? undefined
    : extractBranches(statement, branches);
}

function checked(options: RefactorIfOptions | undefined): RefactorIfOptions {
  const name = options?.fnName;
  if (name !== undefined && (typeof name !== 'string' || !isVariableName(name)))
    throw wrongValue('fnName', name, 'an identifier');
  return options ?? {};
}

/**
 * Turns each `if` of a text into a function for each branch and their calls, where that keeps its behaviour.
 * @experimental
 */
export function refactorIfStmtsToFunctions(source: string, options?: RefactorIfOptions): string {
  checkText('The source', source);
  const given = checked(options);
  const isHead = (node: ts.Node): node is ts.IfStatement =>
    ts.isIfStatement(node) && !(ts.isIfStatement(node.parent) && node.parent.elseStatement === node);
  const mark = source.startsWith('\ufeff') ? '\ufeff' : '';
  const candidates = ({ file }: Script): ts.IfStatement[] => descendants(file, isHead);
  return mark + refactorAll(parseSource(source.slice(mark.length)), candidates, (node) => extractIf(node, given));
}

/**
 * Does the same for one `if`, with all its `else` branches, and gives the file's new text.
 * @experimental
 */
export function extractIfElseStmtToFunctions(
  _file: SourceFile,
  statement: IfStatement,
  options?: RefactorIfOptions,
): string {
  const node = ownNode(statement, 'an if statement', ts.isIfStatement);
  return refactored(scriptOf(node), [extractIf(node, checked(options))]).text;
}

/**
 * The same as `extractIfElseStmtToFunctions`: either takes an `if` with or without `else`.
 * @experimental
 */
export const extractIfThenStmtToFunctions = extractIfElseStmtToFunctions;

import { type Block, type SourceFile, type SwitchStatement, ts } from 'ts-morph';
import { type Splice, endAfterComments } from '../../edit/text.js';
import { hasEffects, isStable } from '../../syntax/effects.js';
import { isReference, referencesTo, resolveReference } from '../../syntax/references.js';
import { declaredIn } from '../../syntax/scopes.js';
import { type Script, scriptOf } from '../../syntax/script.js';
import { descendants } from '../../syntax/search.js';
import { freshNames } from '../naming/fresh-names.js';
import { actionWords, expressionWords } from '../naming/words.js';
import { ownNode } from '../nodes.js';
import { type Branch, endOf, exitOf, extractBranches, throws } from './branches.js';
import { isWithin } from './movable.js';
import { refactorAll, refactored } from './rewrite.js';

/** The clauses that share statements: `case 1: case 2: …`. */
function groupsOf({ clauses }: ts.CaseBlock): ts.CaseOrDefaultClause[][] {
  const groups: ts.CaseOrDefaultClause[][] = [];
  for (const clause of clauses) {
    if (groups.at(-1)?.at(-1)?.statements.length === 0) groups.at(-1)!.push(clause);
    else groups.push([clause]);
  }
  return groups;
}

/** A clause's statements without its braces and its `break`. Undefined if it falls through. */
function bodyOf(clause: ts.CaseOrDefaultClause, isLast: boolean): Pick<Branch, 'statements' | 'body'> | undefined {
  const isBreak = (node: ts.Node | undefined): boolean => !!node && ts.isBreakStatement(node) && !node.label;
  const [first, ...rest] = clause.statements;
  const block = first && ts.isBlock(first) && rest.every(isBreak) ? first : undefined;
  const all = (block ?? clause).statements;
  const statements = isBreak(all.at(-1)) ? all.slice(0, -1) : all;
  const breaks = statements.length < all.length || isBreak(rest.at(-1));
  if (!breaks && !isLast && !exitOf(statements) && !throws(statements)) return undefined;
  const last = statements.at(-1);
  const end = last ? endOf(last) : all.pos;
  return { statements, body: { start: all.pos, end: endAfterComments(clause.getSourceFile().text, end) ?? end } };
}

/** Whether a name that one clause declares is used by another, or by a label. */
function sharesNames(block: ts.CaseBlock): boolean {
  return [...declaredIn(block).values()].flat().some(({ name }) => {
    const { statements } = block.clauses.find((clause) => isWithin(name, [clause]))!;
    return referencesTo(name).some((use) => !isWithin(use, statements));
  });
}

/** A plain variable can be read again for each label, if it is still the same one and has the same value. */
function canRepeat(value: ts.Expression, labels: ts.Expression[]): boolean {
  if (value.kind === ts.SyntaxKind.TrueKeyword) return true;
  const isDeclared = ts.isIdentifier(value) && isReference(value) && resolveReference(value) !== undefined;
  return isDeclared && !labels.some(hasEffects);
}

function operand(label: ts.Expression): (string | ts.Node)[] {
  return ts.isLeftHandSideExpression(label) || ts.isPrefixUnaryExpression(label) ? [label] : ['(', label, ')'];
}

function extract(statement: ts.SwitchStatement): Splice | undefined {
  const { expression: value, caseBlock } = statement;
  const labelsOf = (clauses: readonly ts.CaseOrDefaultClause[]): ts.Expression[] =>
    clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  const groups = groupsOf(caseBlock);
  if (groups.length === 0 || sharesNames(caseBlock)) return undefined;
  const fresh = freshNames(scriptOf(statement));
  const words = expressionWords(value);
  const isRepeated = canRepeat(value, labelsOf(caseBlock.clauses));
  const subject = isRepeated ? undefined : { name: fresh(words, 'value'), value };
  const branches: Branch[] = [];
  for (const group of groups) {
    const [clause, labels] = [group.at(-1)!, labelsOf(group)];
    const isLast = group === groups.at(-1);
    const body = bodyOf(clause, isLast);
    const isDefault = labels.length < group.length;
    // `default` is tried last and without the labels beside it, which only makes no difference at the end.
    if (!body || (isDefault && labels.length > 0 && !(isLast && labels.every(isStable)))) return undefined;
    const tests = labels.flatMap((label) => [' || ', `${subject?.name ?? value.getText()} === `, ...operand(label)]);
    const choices = labels.flatMap((label) => ['or', ...expressionWords(label)]).slice(1);
    const name = isDefault
      ? fresh(actionWords(body.statements), 'otherwise')
      : fresh(value.kind === ts.SyntaxKind.TrueKeyword ? choices : [...words, 'is', ...choices], 'when');
    branches.push({ ...body, name, condition: isDefault ? undefined : tests.slice(1), end: clause.end });
  }
  return extractBranches(
    statement,
    branches.sort((a, b) => Number(!a.condition) - Number(!b.condition)),
    subject,
  );
}

/**
 * Turns a `switch` into a function for each clause and their calls, if that keeps its behaviour. Gives the file's text.
 * @experimental
 */
export function extractSwitch(_file: SourceFile, statement: SwitchStatement): string {
  const node = ownNode(statement, 'a switch statement', ts.isSwitchStatement);
  return refactored(scriptOf(node), [extract(node)]).text;
}

/**
 * Does the same for each `switch` in a block, at any depth.
 * @experimental
 */
export function extractSwitchStatements(_file: SourceFile, block: Block): string {
  const node = ownNode(block, 'a block', ts.isBlock);
  const script = scriptOf(node);
  // The text before the block and after it never changes.
  const [start, tail] = [node.getStart(), script.text.length - node.end];
  const candidates = ({ file, text }: Script): ts.SwitchStatement[] =>
    descendants(file, ts.isSwitchStatement).filter(({ pos, end }) => pos >= start && end <= text.length - tail);
  return refactorAll(script, candidates, extract);
}

import { ts } from 'ts-morph';
import { inner, isAssignment, isInvocation, isVariableName } from '../../syntax/nodes.js';

const { SyntaxKind } = ts;
const MAX_WORDS = 8;

const OPERATORS: Partial<Record<ts.SyntaxKind, string>> = {
  [SyntaxKind.EqualsEqualsEqualsToken]: 'is',
  [SyntaxKind.EqualsEqualsToken]: 'is',
  [SyntaxKind.InstanceOfKeyword]: 'is',
  [SyntaxKind.ExclamationEqualsEqualsToken]: 'is not',
  [SyntaxKind.ExclamationEqualsToken]: 'is not',
  [SyntaxKind.GreaterThanToken]: 'is greater than',
  [SyntaxKind.GreaterThanEqualsToken]: 'is at least',
  [SyntaxKind.LessThanToken]: 'is less than',
  [SyntaxKind.LessThanEqualsToken]: 'is at most',
  [SyntaxKind.InKeyword]: 'is in',
  [SyntaxKind.AmpersandAmpersandToken]: 'and',
  [SyntaxKind.BarBarToken]: 'or',
  [SyntaxKind.QuestionQuestionToken]: 'or',
  [SyntaxKind.PlusToken]: 'plus',
  [SyntaxKind.MinusToken]: 'minus',
  [SyntaxKind.AsteriskToken]: 'times',
  [SyntaxKind.SlashToken]: 'over',
  [SyntaxKind.PercentToken]: 'modulo',
};

/** The words of an identifier or a text, in lower case. */
export function split(text: string): string[] {
  const spaced = text.replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2').replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\p{Nd}]+/gu) ?? [];
}

/** A legal variable name in camel case. `fallback` stands in for no words, and goes before those that make no name. */
export function toIdentifier(words: string[], fallback: string): string {
  const kept = words.filter((word, index) => word !== words[index - 1]).slice(0, MAX_WORDS);
  while (words.length > MAX_WORDS && /^(and|or|is|not|than|at|in)$/.test(kept.at(-1) ?? '')) kept.pop();
  const join = (all: string[]): string =>
    all.map((word, index) => (index ? word.replace(/^./u, (first) => first.toUpperCase()) : word)).join('');
  return [join(kept), join([fallback, ...kept])].find(isVariableName) ?? fallback;
}

/** The words of an expression, read from left to right. */
export function expressionWords(given: ts.Node): string[] {
  const node = inner(given);
  if (ts.isMemberName(node) || ts.isLiteralExpression(node)) return split(node.text).slice(0, 4);
  if (ts.isTemplateLiteralToken(node)) return split(node.text).slice(0, 2);
  if ([SyntaxKind.TrueKeyword, SyntaxKind.FalseKeyword, SyntaxKind.NullKeyword].includes(node.kind))
    return [node.getText()];
  if (ts.isBinaryExpression(node)) {
    const operator = split(OPERATORS[node.operatorToken.kind] ?? '');
    const isEmptyText = ts.isStringLiteralLike(node.right) && node.right.text === '';
    return [...expressionWords(node.left), ...operator, ...(isEmptyText ? ['empty'] : expressionWords(node.right))];
  }
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = expressionWords(node.operand);
    if (node.operator === SyntaxKind.MinusToken) return ['minus', ...operand];
    if (node.operator !== SyntaxKind.ExclamationToken) return operand;
    return operand[0] === 'not' && ts.isPrefixUnaryExpression(node.operand) ? operand.slice(1) : ['not', ...operand];
  }
  if (ts.isPropertyAssignment(node)) return expressionWords(node.name);
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return [];
  const words: string[] = [];
  ts.forEachChild(node, (child) => void words.push(...expressionWords(child)));
  return words;
}

/** The words for what some statements do: what they return, or else the last thing among them that has words. */
export function actionWords(statements: readonly ts.Node[]): string[] {
  const exit = statements.filter((node) => ts.isReturnStatement(node) || ts.isThrowStatement(node));
  return [...exit, ...statements.toReversed()].map(statementWords).find((words) => words.length > 0) ?? [];
}

function statementWords(node: ts.Node): string[] {
  if (ts.isBlock(node)) return actionWords(node.statements);
  if (ts.isReturnStatement(node)) return node.expression ? effectWords(node.expression) : [];
  if (ts.isExpressionStatement(node)) return effectWords(node.expression);
  if (ts.isThrowStatement(node)) {
    return ['throw', ...expressionWords(isInvocation(node.expression) ? node.expression.expression : node.expression)];
  }
  if (ts.isVariableStatement(node)) return ['get', ...expressionWords(node.declarationList.declarations.at(-1)!.name)];
  if (ts.isIfStatement(node)) return statementWords(node.thenStatement);
  if (ts.isTryStatement(node)) return statementWords(node.tryBlock);
  if (ts.isSwitchStatement(node)) return ['handle', ...expressionWords(node.expression)];
  return ts.isIterationStatement(node, false) || ts.isLabeledStatement(node) ? statementWords(node.statement) : [];
}

/** A verb and its object: `users.filter(…)` filters users, and `save(user)` saves a user. */
function effectWords(given: ts.Node): string[] {
  const node = inner(given);
  if (ts.isAwaitExpression(node) || ts.isVoidExpression(node)) return effectWords(node.expression);
  if (isAssignment(node)) return ['set', ...expressionWords(node.left)];
  if (ts.isPostfixUnaryExpression(node)) return ['update', ...expressionWords(node.operand)];
  if (ts.isDeleteExpression(node)) return ['delete', ...expressionWords(node.expression)];
  if (ts.isNewExpression(node)) return ['create', ...expressionWords(node.expression)];
  if (!ts.isCallExpression(node)) return ['get', ...expressionWords(node)];
  const callee = inner(node.expression);
  const isMethod = ts.isPropertyAccessExpression(callee);
  const verb = expressionWords(isMethod ? callee.name : callee);
  const receiver = isMethod ? subjectWords(callee.expression) : [];
  const isNamespace = receiver.length === 0 || /^(console|math|object|json|array|promise)$/.test(receiver.join(' '));
  const argument = verb.length === 1 && node.arguments[0] ? expressionWords(node.arguments[0]).slice(0, 3) : [];
  return [...verb, ...(isNamespace ? argument : receiver).filter((word) => !verb.includes(word))];
}

/** What a chain of calls starts from. */
function subjectWords(given: ts.Node): string[] {
  const node = inner(given);
  if (ts.isPropertyAccessExpression(node)) return split(node.name.text);
  if (!ts.isCallExpression(node)) return expressionWords(node);
  return subjectWords(ts.isPropertyAccessExpression(node.expression) ? node.expression.expression : node.expression);
}

import { ts } from 'ts-morph';
import { parseCode } from '../syntax/parse.js';

const OPERATORS = [
  '?? ||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];

/** How tightly code binds. The binary operators lie between `conditional` and `unary`. */
const Level = { comma: 0, assignment: 1, conditional: 2, relational: 9, unary: 14, postfix: 15, member: 16 } as const;

/** Gives new code the parentheses that it needs in the place of `slot`, and no others. */
export function fitInto(slot: ts.Node, code: string): string {
  if (/^[A-Za-z_$][\w$.]*$/.test(code)) return code;
  const isType = ts.isTypeNode(slot) && !ts.isExpressionWithTypeArguments(slot);
  const parse = (name: string): ts.Node | undefined => {
    const [statement] = parseCode(name, isType ? `let _:(${code}\n)` : `(${code}\n);export {}`).statements;
    const whole = isType
      ? (statement as ts.VariableStatement).declarationList.declarations[0]!.type
      : (statement as ts.ExpressionStatement).expression;
    return whole && insideOf(whole);
  };
  let node = parse(/^\(*<[^]*>\)*$|[(,=>?:&]\s*<[\w>]/.test(code) ? 'code.tsx' : 'code.ts');
  if (!node) return code;
  // Parentheses that hold a comment or a line break stay.
  while (insideOf(node) && insideOf(node)!.getWidth() + 2 === code.length)
    [node, code] = [insideOf(node)!, code.slice(1, -1)];
  return (isType ? typeNeedsParentheses(node, slot) : needsParentheses(node, slot)) ? `(${code})` : code;
}

function insideOf(node: ts.Node): ts.Node | undefined {
  return ts.isParenthesizedExpression(node)
    ? node.expression
    : ts.isParenthesizedTypeNode(node)
      ? node.type
      : undefined;
}

function needsParentheses(node: ts.Node, slot: ts.Node): boolean {
  const { parent } = slot;
  if (/^(\{|(async\s+)?function\b|class\b)/.test(node.getText()) && isTakenForStatement(slot, node.getText()))
    return true;
  if (ts.isBinaryExpression(parent) && ts.isBinaryExpression(node)) {
    const operators = [parent, node].map(({ operatorToken }) => operatorToken.getText()).sort();
    if (/^(&& \?\?|\?\? \|\|)$/.test(operators.join(' '))) return true;
  }
  const loop = /\bin\b/.test(node.getText()) ? ts.findAncestor(slot, ts.isForStatement) : undefined;
  if (loop?.initializer && slot.end <= loop.initializer.end) return true;
  if (ts.isPrefixUnaryExpression(parent) && /^[+-]/.test(node.getText()) && /^[+-]/.test(parent.getText())) return true;
  if (levelRequiredAt(slot) === Level.member) {
    const hasCall = (part: ts.Node | undefined): boolean =>
      part !== undefined &&
      !insideOf(part) &&
      (ts.isCallExpression(part) || hasCall((part as ts.PropertyAccessExpression).expression));
    if (ts.isNewExpression(parent) && hasCall(node)) return true;
    if (ts.isNumericLiteral(node) || (ts.isOptionalChain(node) && !ts.isOptionalChain(parent))) return true;
  }
  return levelOf(node) < levelRequiredAt(slot);
}

/** At the start of a statement, `{` and `function` begin another statement. So does `{` as the body of an arrow. */
function isTakenForStatement(slot: ts.Node, code: string): boolean {
  const { parent } = slot;
  if (ts.isArrowFunction(parent)) return code.startsWith('{');
  if (parent.getStart() !== slot.getStart()) return false;
  return ts.isExpressionStatement(parent) || ts.isStatement(slot) || isTakenForStatement(parent, code);
}

function levelOfOperator({ operatorToken }: ts.BinaryExpression): number {
  const operator = operatorToken.getText();
  const index = OPERATORS.findIndex((row) => row.split(' ').includes(operator));
  return index >= 0 ? Level.conditional + 1 + index : operator === ',' ? Level.comma : Level.assignment;
}

function levelOf(node: ts.Node): number {
  if (ts.isBinaryExpression(node)) return levelOfOperator(node);
  if (ts.isArrowFunction(node) || ts.isYieldExpression(node)) return Level.assignment;
  if (ts.isConditionalExpression(node)) return Level.conditional;
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return Level.relational;
  if (ts.isPostfixUnaryExpression(node) || (ts.isNewExpression(node) && !node.arguments)) return Level.postfix;
  return ts.isLeftHandSideExpression(node) ? Level.member : Level.unary;
}

function levelRequiredAt(slot: ts.Node): number {
  const { parent } = slot;
  if (ts.isBinaryExpression(parent)) {
    const level = levelOfOperator(parent);
    if (parent.operatorToken.kind === ts.SyntaxKind.AsteriskAsteriskToken)
      return parent.left === slot ? Level.postfix : level;
    return parent.left === slot || level === Level.assignment ? level : level + 1;
  }
  if (ts.isConditionalExpression(parent)) return parent.condition === slot ? Level.conditional + 1 : Level.assignment;
  if (ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent)) return Level.relational;
  if (ts.isParenthesizedExpression(parent) || ts.isStatement(parent) || ts.isTemplateSpan(parent)) return Level.comma;
  const { expression, tag, operand } = parent as Partial<Record<'expression' | 'tag' | 'operand', ts.Node>>;
  if (![expression, tag, operand].includes(slot) || ts.isSpreadElement(parent) || ts.isYieldExpression(parent))
    return Level.assignment;
  if (ts.isDecorator(parent) || ts.isExpressionWithTypeArguments(parent)) return Level.member;
  if (!ts.isExpression(parent) || ts.isJsxExpression(parent)) return Level.assignment;
  return levelOf(parent) === Level.unary ? Level.unary : Level.member;
}

function typeNeedsParentheses(node: ts.Node, slot: ts.Node): boolean {
  const levels = [ts.isConditionalTypeNode, ts.isUnionTypeNode, ts.isIntersectionTypeNode, ts.isTypeOperatorNode];
  const levelOfType = (type: ts.Node): number => levels.findIndex((test) => test(type));
  const { parent } = slot;
  const own = ts.isFunctionLike(node) ? 0 : ts.isTypeQueryNode(node) ? 3 : levelOfType(node);
  const isOperand =
    ts.isArrayTypeNode(parent) ||
    ts.isOptionalTypeNode(parent) ||
    (ts.isIndexedAccessTypeNode(parent) && parent.objectType === slot);
  const isTested =
    ts.isConditionalTypeNode(parent) && [parent.checkType, parent.extendsType].includes(slot as ts.TypeNode);
  return own >= 0 && own < (isOperand ? levels.length : isTested ? 1 : levelOfType(parent));
}

import { ts } from 'ts-morph';
import { calleeName, inner, invocationOf, outer } from './nodes.js';

const EQUALITY = /^[=!]==?$/;
const MATCHER = /^(toBe|toEqual|toStrictEqual|equal|eq)$/;

/** The string literals that an expression is compared with: by `===` and its kin, `case`, `[…].includes` or `expect`. */
export function comparedWith(expression: ts.Node): ts.StringLiteralLike[] {
  return counterparts(outer(expression)).map(inner).filter(ts.isStringLiteralLike);
}

function counterparts(node: ts.Node): readonly ts.Node[] {
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && EQUALITY.test(parent.operatorToken.getText())) {
    return [parent.left === node ? parent.right : parent.left];
  }
  if (ts.isSwitchStatement(parent))
    return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== node) return [];
  const callee = inner(parent.expression);
  if (ts.isPropertyAccessExpression(callee) && /^(includes|indexOf)$/.test(callee.name.text)) {
    const list = inner(callee.expression);
    return ts.isArrayLiteralExpression(list) ? list.elements : [];
  }
  if (calleeName(parent) !== 'expect') return [];
  let matcher: ts.Node = parent;
  while (ts.isPropertyAccessExpression(matcher.parent)) matcher = matcher.parent;
  const assertion = invocationOf(matcher);
  return assertion && MATCHER.test(calleeName(assertion) ?? '') ? (assertion.arguments ?? []).slice(0, 1) : [];
}

import { type Code, type Edit, type MigrationContext, code, defineMigration, syntax } from 'depmigrate';
import { type ArrowFunction, Node, SyntaxKind } from 'ts-morph';
import { refProps } from '../../../react/react-names.js';

export default defineMigration((context) => {
  const { edit, report } = context;
  const given = refProps(context).flatMap((prop) => syntax.valueOf(prop) ?? []);
  for (const fn of new Set(given.filter(syntax.isTypeScript).flatMap((value) => callbacksOf(context, value)))) {
    const result = syntax.returnedBy(fn).find(isNoCleanup);
    if (!result) continue;
    if (Node.isArrowFunction(fn) && fn.getBody() === result && !fn.getReturnTypeNode()) giveBlock(edit, fn);
    else report(result, 'What a ref callback returns is taken for its cleanup function now. Return nothing.');
  }
});

/** The functions that a `ref` may be given, also by a function that makes them: `ref={setRef(index)}`. */
function callbacksOf(context: MigrationContext, expression: Node, depth = 0): Node[] {
  const { usages, values } = context;
  const given = values.branches(usages.definition(expression)).map(usages.definition);
  const makers = depth < 3 ? given.filter(Node.isCallExpression).map((call) => call.getExpression()) : [];
  const made = makers.map(usages.definition).flatMap(syntax.returnedBy);
  return [...given, ...made.flatMap((result) => callbacksOf(context, result, depth + 1))];
}

function giveBlock(edit: Edit, fn: ArrowFunction): void {
  const body = fn.getBody();
  const isBare = !Node.isParenthesizedExpression(body) || /^\(\s*([{/]|function|class)/.test(body.getText());
  const expression = isBare ? body : body.getExpression();
  const span = { file: fn, start: fn.getEqualsGreaterThan().getEnd(), end: body.getEnd() };
  if (body.getFullText().trim() !== body.getText()) edit.replace(body, ['{ ', expression, ' }']);
  else edit.replace(span, code` {\n  ${asStatement(expression)};\n}`);
}

function asStatement(expression: Node): Code {
  if (!Node.isBinaryExpression(expression) || expression.getOperatorToken().getText() !== '&&') return expression;
  const action = expression.getRight();
  const isAssignment = Node.isParenthesizedExpression(action) && /^\([\w$.[\]]+ = /.test(action.getText());
  return ['if (', expression.getLeft(), ') ', isAssignment ? action.getExpression() : action];
}

/** Whether an expression is sure to give something other than nothing or a function. */
function isNoCleanup(expression: Node): boolean {
  const node = syntax.inner(expression);
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].some(isNoCleanup);
  if (Node.isBinaryExpression(node))
    return !node.getOperatorToken().isKind(SyntaxKind.CommaToken) || isNoCleanup(node.getRight());
  if (!Node.isCallExpression(node)) return node.isKind(SyntaxKind.NullKeyword);
  const method = syntax.keyOf(node.getExpression());
  return method === 'push' || (method === 'set' && node.getArguments().length === 2);
}

import { type Code, code, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isReactFile } from '../../../react/react-names.js';
import { isTypeScript } from '../../../common/nodes.js';

export default defineMigration(({ usages, edit, report, filesWith }) => {
  const files = filesWith('ref=').filter((file) => isTypeScript(file) && isReactFile(file));
  const done = new Set<Node>();
  for (const name of files.flatMap((file) => syntax.identifiers(file, 'ref'))) {
    const given = name
      .getParentIfKind(SyntaxKind.JsxAttribute)
      ?.getInitializer()
      ?.asKind(SyntaxKind.JsxExpression)
      ?.getExpression();
    for (const fn of given ? callbacksOf(given) : []) {
      const result = syntax.returnedBy(fn).find(isNoCleanup);
      if (!result || done.has(fn)) continue;
      done.add(fn);
      const body = Node.isArrowFunction(fn) && !fn.getReturnTypeNode() ? fn.getBody() : undefined;
      if (!Node.isArrowFunction(fn) || !body || Node.isBlock(body)) {
        report(result, 'What a ref callback returns is taken for its cleanup function now. Return nothing.');
        continue;
      }
      const bare =
        Node.isParenthesizedExpression(body) && !/^\(\s*([{/]|function|class)/.test(body.getText())
          ? body.getExpression()
          : body;
      const arrow = fn.getEqualsGreaterThan();
      const gap = fn.getSourceFile().getFullText().slice(arrow.getEnd(), body.getStart());
      if (gap.trim() === '')
        edit.replace({ file: fn, start: arrow.getEnd(), end: body.getEnd() }, code` {\n  ${asStatement(bare)};\n}`);
      else edit.replace(body, ['{ ', bare, ' }']);
    }
  }

  /** The functions that a `ref` may be given, also by a function that makes them: `ref={setRef(index)}`. */
  function callbacksOf(expression: Node, depth = 0): Node[] {
    const value = usages.definition(expression);
    if (depth > 3) return [];
    if (Node.isConditionalExpression(value))
      return [value.getWhenTrue(), value.getWhenFalse()].flatMap((branch) => callbacksOf(branch, depth + 1));
    if (!Node.isCallExpression(value)) return [value];
    return syntax
      .returnedBy(usages.definition(value.getExpression()))
      .flatMap((result) => callbacksOf(result, depth + 1));
  }
});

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
  const method = Node.isPropertyAccessExpression(node.getExpression()) ? syntax.keyOf(node.getExpression()) : undefined;
  return method === 'push' || (method === 'set' && node.getArguments().length === 2);
}

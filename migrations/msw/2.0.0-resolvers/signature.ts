import { type Code, code, shifted, syntax } from 'depmigrate';
import { type ArrowFunction, Node, SyntaxKind } from 'ts-morph';
import { braced, commentsIn } from './layout.js';
import type { Later, Rewrite } from './rewrite.js';

/** Writes the one new parameter, `async` if it is needed, and the statements that the body has gained. */
export function rewriteSignature(
  rewrite: Rewrite,
  { annotation, returnType }: { annotation?: Later; returnType?: Later } = {},
): void {
  const { fn, context } = rewrite;
  rewrite.later(() => {
    rewrite.bindings.sort((a, b) => Number(b.key === 'request') - Number(a.key === 'request'));
    const names = rewrite.bindings.map((binding) => binding.code);
    const pattern = names.length === 0 ? '' : [braced(names), annotation ? [': ', annotation()] : ''];
    const open = fn.getFirstChildByKind(SyntaxKind.OpenParenToken);
    const start = (open ?? fn.getParameters()[0]!).getStart();
    const end = (fn.getFirstChildByKind(SyntaxKind.CloseParenToken) ?? fn.getParameters()[0]!).getEnd();
    const head = Node.isMethodDeclaration(fn)
      ? fn.getNameNode()
      : (fn.getFirstChildByKind(SyntaxKind.FunctionKeyword) ?? fn);
    const modifier = rewrite.needsAsync && !fn.isAsync() ? 'async ' : '';
    const kept = { file: fn, start: head.getStart(), end: start };
    context.edit.replace({ ...kept, end }, [
      modifier,
      kept.start < kept.end ? kept : '',
      '(',
      pattern,
      ')',
      returnType ? [': ', returnType()] : '',
    ]);
    const body = fn.getBody()!;
    if (Node.isArrowFunction(fn) && !Node.isBlock(body)) openBlock(rewrite, fn);
  });
  const body = fn.getBody();
  const [first] = Node.isBlock(body) ? body.getStatements() : [];
  if (first) for (const statement of rewrite.prologue) rewrite.declareBefore(first, statement);
}

function openBlock({ prologue, beforeResult, context }: Rewrite, fn: ArrowFunction): void {
  if (prologue.length === 0 && !beforeResult) return;
  const [arrow, body] = [fn.getEqualsGreaterThan(), fn.getBody()];
  const result = shifted(body, syntax.indentationAt(body) > syntax.indentationAt(arrow) ? 0 : 1);
  const last: Code[] = beforeResult
    ? [['const ', beforeResult.name, ' = ', result], beforeResult.statement(), ['return ', beforeResult.name]]
    : [['return ', result]];
  const comments = commentsIn(fn, [arrow.getEnd(), body.getStart()]).map((comment) => code`\n  ${comment}`);
  const statements = [...prologue.map((make) => make()), ...last].map((statement) => code`\n  ${statement};`);
  // The parenthesis that closed the call below the expression now follows the brace.
  const closing = /^,?\s*(?=\))/.exec(
    fn
      .getSourceFile()
      .getFullText()
      .slice(fn.getEnd(), fn.getEnd() + 200),
  )?.[0];
  const staysOpen = syntax.indentationAt(fn) > syntax.indentationAt(fn.getParent()) || /\.once\b/.test(fn.getText());
  const end = fn.getEnd() + (staysOpen ? 0 : (closing?.length ?? 0));
  context.edit.replace({ file: fn, start: arrow.getEnd(), end }, code` {${comments}${statements}\n}`);
}

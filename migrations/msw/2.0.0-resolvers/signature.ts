import { type Code, code, shifted, syntax } from 'depmigrate';
import { type ArrowFunction, Node, SyntaxKind } from 'ts-morph';
import type { Conversion } from './conversion.js';
import { blockOf, braced, commentsIn } from './layout.js';
import { infoType } from './types.js';

/** Writes the one new parameter, `async` if it is needed, and the statements that the body has gained. */
export function rewriteSignature(conversion: Conversion, types: { annotated?: Node; returnType?: string } = {}): void {
  const { fn, edit, bindings, prologue } = conversion;
  bindings.sort((a, b) => Number(b.key === 'request') - Number(a.key === 'request'));
  const pattern = bindings.length > 0 ? braced(bindings.map((binding) => binding.code)) : '';
  const annotation = pattern && types.annotated ? [': ', infoType(conversion, types.annotated)] : '';
  const start = (fn.getFirstChildByKind(SyntaxKind.OpenParenToken) ?? fn.getParameters()[0]!).getStart();
  const end = (fn.getFirstChildByKind(SyntaxKind.CloseParenToken) ?? fn.getParameters()[0]!).getEnd();
  const head = Node.isMethodDeclaration(fn)
    ? fn.getNameNode()
    : (fn.getFirstChildByKind(SyntaxKind.FunctionKeyword) ?? fn);
  const modifier = conversion.needsAsync && !fn.isAsync() ? 'async ' : '';
  const kept = { file: fn, start: head.getStart(), end: start };
  const result = types.returnType ? `: ${types.returnType}` : '';
  edit.replace({ ...kept, end }, [modifier, kept.start < kept.end ? kept : '', '(', pattern, annotation, ')', result]);
  const body = fn.getBody();
  const [first] = Node.isBlock(body) ? body.getStatements() : [];
  if (first) for (const statement of prologue) edit.insertBefore(first, code`${statement};\n`);
  if (Node.isArrowFunction(fn) && !Node.isBlock(body)) openBlock(conversion, fn);
}

function openBlock({ prologue, returning, edit }: Conversion, fn: ArrowFunction): void {
  if (prologue.length === 0 && !returning) return;
  const [arrow, body] = [fn.getEqualsGreaterThan(), fn.getBody()];
  const result = shifted(body, syntax.indentationAt(body) > syntax.indentationAt(arrow) ? 0 : 1);
  const statements: Code[] = [...prologue, ...(returning?.(result) ?? [['return ', result]])];
  const comments = commentsIn(fn, [arrow.getEnd(), body.getStart()]);
  // The parenthesis that closed the call below the expression now follows the brace.
  const closing = /^,?\s*(?=\))/.exec(fn.getSourceFile().getFullText().slice(fn.getEnd()))?.[0] ?? '';
  const staysOpen = syntax.indentationAt(fn) > syntax.indentationAt(fn.getParent()) || /\.once\b/.test(fn.getText());
  const end = fn.getEnd() + (staysOpen ? 0 : closing.length);
  edit.replace({ file: fn, start: arrow.getEnd(), end }, [' ', blockOf(statements, comments)]);
}

import { type MigrationContext, type Span, code, shifted, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Member } from '../routers.js';

const ADVICE = 'the callback of listen now gets errors too. Throw its first argument if there is one.';

/** The callback of `listen` is now also called with an error such as EADDRINUSE, which used to be thrown. */
export function keepListenErrors({ usages, edit, report }: MigrationContext, member: Member): void {
  const { call, args, certain } = member;
  const callback = args.at(-1);
  if (!call || !callback) return;
  const fn = usages.definition(callback);
  // A callback with a parameter is ready for the error, but a promise's resolve would take it for success.
  if (syntax.isFunction(fn) ? fn.getParameters().length > 0 : !/^(resolve|res|r)$/.test(callback.getText())) return;
  if (!certain) return report(callback, `If this is an express application: ${ADVICE}`);
  const body = fn === callback && syntax.isFunction(fn) ? fn.getBody() : undefined;
  const [first] = Node.isBlock(body) ? body.getStatements() : [];
  // A server that is kept may have a listener for errors, which a throw would go past.
  const canThrow =
    first && !Node.isStringLiteral(first.getFirstChild()) && Node.isExpressionStatement(call.getParent());
  if (canThrow && syntax.freeName(fn, 'error') === 'error') {
    edit.insertInto(fn, syntax.isTypeScript(call) ? 'error?: Error' : 'error');
    edit.insertInto(body!, code`if (error) throw error;`, 0);
    return;
  }
  const previous = args.at(-2);
  const span = (start: number, end: number): Span => ({ file: call, start, end });
  const open = call.getExpression().getEnd();
  // Arguments with a line each keep their lines, and the closing parenthesis its own.
  const closing = previous?.isFirstNodeOnLine() ? span(callback.getEnd(), call.getEnd()) : ')';
  const kept = previous ? [span(open, previous.getEnd()), closing] : '()';
  const levels = callback.isFirstNodeOnLine() ? -1 : 0;
  edit.replace(span(open, call.getEnd()), code`${kept}.once('listening', ${shifted(callback, levels)})`);
}

import { type MigrationContext, code, syntax } from 'depmigrate';
import { type CallExpression, type NewExpression, Node } from 'ts-morph';

export const ADVICE = 'rimraf gives a promise and never calls a callback. Wait for the promise instead.';

/** Hands the callback to `then`, which calls it as rimraf did: with the error, or with null. */
export function rewriteCallback(
  { edit, report, values }: MigrationContext,
  call: CallExpression | NewExpression,
): void {
  const list = call.getArguments();
  const [callback, parent] = [list.at(-1)!, call.getParent()];
  const isStatement = Node.isExpressionStatement(parent);
  if (list.some(Node.isSpreadElement) && isStatement) return report(call, ADVICE);
  if (list.length < 2 || values.is(callback, 'object')) return;
  const isNamedSo = /(^|\.)(cb|done|next|resolve|noop)$|callback$/i.test(callback.getText());
  if (list.length === 2 && !(values.is(callback, 'function') ?? isNamedSo))
    return isStatement ? report(callback, `If this is a callback: ${ADVICE}`) : undefined;
  const isResult = Node.isArrowFunction(parent) || Node.isReturnStatement(parent);
  const rest = { file: call, start: list.at(-2)!.getEnd(), end: call.getEnd() };
  const hasComment = /\/[/*]/.test(call.getSourceFile().getFullText().slice(rest.start, callback.getStart()));
  if (hasComment || (!isStatement && !isResult)) return report(callback, ADVICE);
  // A test hook that takes `done` must not return a promise too.
  if (isResult) edit.insertBefore(call, 'void ');
  const tail = { ...rest, start: callback.getEnd() };
  if (Node.isIdentifier(callback) && !syntax.isTypeScript(call) && syntax.isStable(callback))
    edit.replace(rest, code`).then(() => ${callback.getText()}(null), ${callback}${tail}`);
  else edit.replace(rest, code`).then(() => null, (error) => error).then(${callback}${tail}`);
}

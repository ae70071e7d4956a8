import { ts } from 'ts-morph';
import { inner, isWritten, outer } from '../../syntax/nodes.js';
import { referencesTo, resolveReference } from '../../syntax/references.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, indirect } from '../value.js';

const { AmpersandAmpersandToken, ExclamationToken } = ts.SyntaxKind;

/** `subject instanceof Class`, where an instance is `value`: the subject holds it in the code that the test guards. */
export function followInstanceTest(tracer: Tracer, test: ts.BinaryExpression, value: Value): void {
  const subject = inner(test.left);
  const declared = ts.isIdentifier(subject) ? resolveReference(subject)?.names[0] : undefined;
  const references = declared ? referencesTo(declared) : [];
  const regions = guardedBy(test);
  const isGuarded = ({ end }: ts.Node): boolean => regions.some((region) => region.pos < end && end <= region.end);
  const guarded = references.filter(isGuarded);
  const narrowed = guarded.some(isWritten) ? doubted(indirect(value)) : indirect(value);
  for (const reference of guarded) {
    tracer.reach(reference, narrowed);
    tracer.follow('expression', reference, narrowed);
  }
}

/** The code that runs only if a condition has held. */
function guardedBy(condition: ts.Node): ts.TextRange[] {
  const node = outer(condition);
  const { parent } = node;
  if (ts.isIfStatement(parent)) return [parent.thenStatement];
  if (ts.isConditionalExpression(parent) && parent.condition === node) return [parent.whenTrue];
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === AmpersandAmpersandToken) {
    return [...(parent.left === node ? [parent.right] : []), ...guardedBy(parent)];
  }
  const guard = ts.isPrefixUnaryExpression(parent) && parent.operator === ExclamationToken && outer(parent).parent;
  if (!guard || !ts.isIfStatement(guard)) return [];
  const last = ts.isBlock(guard.thenStatement) ? guard.thenStatement.statements.at(-1) : guard.thenStatement;
  const leaves =
    last && (ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last));
  return [{ pos: guard.thenStatement.end, end: leaves ? guard.parent.end : guard.end }];
}

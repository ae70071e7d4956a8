import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { instanceTestOf, traceErrors } from '../find-errors.js';
import { type Zod, defineSteps } from '../zod.js';
import { rewriteIssues, traceParameter } from './issues.js';

const SUBCLASS =
  'In zod 4 every ZodError is an instanceof each subclass of ZodError. Test for a member that only this class has.';

export default defineSteps(rewriteMembers, rewriteCatchContexts, rewriteIssues, reportSubclassTests);

function rewriteMembers(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { node, name, path, certain } of traceErrors(zod, ['errors', 'formErrors'])) {
    if (!name || hasFallback(node)) continue;
    const instead = path === 'errors' ? 'issues' : 'flatten()';
    if (certain && path === 'errors') edit.rename(name, instead);
    else if (certain && Node.isPropertyAccessExpression(node)) edit.replace(name, instead);
    else report(name, `${certain ? 'This' : 'If this is a ZodError, it'} no longer has ${path}. Use ${instead}.`);
  }
}

/** The `error` that `catch` gives its function is no ZodError any more. */
function rewriteCatchContexts(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { node, name, path, certain } of traceParameter(zod, zod.methods(['catch']), 0, ['error.*'])) {
    if (!name || path === 'error.issues' || hasFallback(node)) continue;
    if (certain && path === 'error.errors') edit.rename(name, 'issues');
    else report(name, 'The error of a catch context now has only issues. For more, use new z.ZodError(error.issues).');
  }
}

/** `error.issues ?? error.errors` is written for both versions. */
function hasFallback(node: Node): boolean {
  const either = syntax.outer(node).getParentIfKind(SyntaxKind.BinaryExpression);
  if (!either || !/^(\?\?|\|\|)$/.test(either.getOperatorToken().getText())) return false;
  return [either.getLeft(), either.getRight()].some((side) => syntax.keyOf(syntax.inner(side)) === 'issues');
}

function reportSubclassTests(zod: Zod): void {
  const { usages, report } = zod.context;
  for (const { node } of zod.exports(['ZodError'])) {
    const heir = node.getParentIfKind(SyntaxKind.ExpressionWithTypeArguments)?.getParent()?.getParent();
    if (!Node.isClassDeclaration(heir) || heir.getText().includes('hasInstance')) continue;
    for (const use of usages.trace('', { from: heir })) if (instanceTestOf(use.node)) report(use.node, SUBCLASS);
  }
}

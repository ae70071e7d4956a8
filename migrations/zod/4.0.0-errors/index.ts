import { defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { ZodErrors } from '../find-errors.js';
import { Zod } from '../zod.js';
import { rewriteAddedIssues, rewriteIssueReads } from './issues.js';

export default defineMigration((context) => {
  const zod = new Zod(context);
  const errors = new ZodErrors(zod);
  rewriteMembers(zod, errors);
  const issues = rewriteIssueReads(zod, errors);
  rewriteAddedIssues(zod, issues);
  reportSubclassTests(zod);
});

function rewriteMembers({ context: { edit, report } }: Zod, errors: ZodErrors): void {
  for (const { node, name, path, certain } of errors.trace(['errors', 'formErrors'])) {
    if (!name || hasFallback(node)) continue;
    const instead = path === 'errors' ? 'issues' : 'flatten()';
    if (certain && path === 'errors') edit.rename(name, instead);
    else if (certain && Node.isPropertyAccessExpression(node)) edit.replace(name, instead);
    else report(name, `${certain ? 'This' : 'If this is a ZodError, it'} no longer has ${path}. Use ${instead}.`);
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
  for (const { node } of zod.uses((name) => name === 'ZodError')) {
    const heir = node.getParentIfKind(SyntaxKind.ExpressionWithTypeArguments)?.getParent()?.getParent();
    if (!Node.isClassDeclaration(heir) || heir.getText().includes('hasInstance')) continue;
    for (const { node: use } of usages.trace('', { from: heir })) {
      const test = use.getParentIfKind(SyntaxKind.BinaryExpression);
      if (test?.getOperatorToken().getText() === 'instanceof' && test.getRight() === use)
        report(
          use,
          'In zod 4 every ZodError is an instanceof each subclass of ZodError. Test for a member that only this class has.',
        );
    }
  }
}

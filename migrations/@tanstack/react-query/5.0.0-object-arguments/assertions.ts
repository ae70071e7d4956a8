import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES } from '../api.js';
import { isOnly, kindsOf } from '../argument-kind.js';

const MATCHER = /^\s*(\.not)?\.to(HaveBeen|Be)(Last)?CalledWith$/;

/** Reports the tests that expect one of these functions to be called with a key. */
export function reportAssertions(context: MigrationContext, paths: string[]): void {
  for (const { node } of context.usages.trace(paths, { module: MODULES })) {
    const subject = syntax.outer(node).getParent();
    if (!Node.isCallExpression(subject) || subject.getExpression().getText() !== 'expect') continue;
    const assertion = subject.getFirstAncestor(Node.isCallExpression);
    const [first] = assertion?.getArguments() ?? [];
    const isCallCheck = MATCHER.test(assertion?.getExpression().getText().slice(subject.getWidth()) ?? '');
    if (isCallCheck && first && isOnly(kindsOf(context, first), 'array', 'key'))
      context.report(first, 'This function is now called with one object. Expect { queryKey, … }.');
  }
}

import { type MigrationContext, syntax } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';
import { trace, traceCalls } from './instances.js';

const MODULES = ['datatype', 'random', 'name', 'address', 'image', 'company', 'finance', 'internet', 'phone'];
const SEEDED =
  'A seed gives other values in each major of faker. Update the snapshots and expectations that hold them.';
const COMPUTED =
  "A member of faker is chosen at run time here. Check the names that it can be against faker's upgrade guide.";

/** Reports what no edit can keep across a major: seeded values, and methods that are chosen at run time. */
export function reportUnseen(context: MigrationContext): void {
  for (const { node, certain } of traceCalls(context, 'seed'))
    if (certain && node.getArguments().length > 0) context.report(node, SEEDED);
  for (const owner of trace(context, ['', ...MODULES]).map(({ node }) => syntax.outer(node))) {
    const access = owner.getParentIfKind(SyntaxKind.ElementAccessExpression);
    if (access?.getExpression() === owner && !syntax.keyOf(access)) context.report(access, COMPUTED);
  }
}

import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { memberOf } from '../nodes.js';
import { REQUEST_ADVICE, isUsedAsUrl } from '../request-members.js';

/** Whether a resolver uses its request whole, so that other code may get it. */
export function handsRequestOn(resolver: FunctionNode): boolean {
  const [request] = resolver.getParameters();
  const isTakenApart = (use: Node): boolean => {
    const parent = use.getParent();
    const isDestructured = Node.isVariableDeclaration(parent) && Node.isObjectBindingPattern(parent.getNameNode());
    return isDestructured || memberOf(use) !== undefined;
  };
  return Node.isIdentifier(request?.getNameNode()) && !syntax.references(request!).every(isTakenApart);
}

/**
 * Reports `request.url.pathname` and its kin in tests, where a project's own mocking layer hands requests over and no
 * trace reaches them. It reads the code as the other edits leave it, and skips the resolvers that keep their old form.
 */
export function reportStrayRequests(context: MigrationContext): void {
  context.edit.flush();
  for (const name of context.filesWith('.url.').flatMap((file) => syntax.identifiers(file, 'url'))) {
    const url = name.getParent();
    if (!Node.isPropertyAccessExpression(url) || !isUsedAsUrl(url) || !syntax.isInTest(url)) continue;
    const isInResolver = url
      .getAncestors()
      .some((above) => syntax.isFunction(above) && above.getParameters().length === 3);
    if (!isInResolver && /(\br|R)eq(uest)?!?$/.test(url.getExpression().getText()))
      context.report(url, `Check whether this request comes from msw. ${REQUEST_ADVICE}`);
  }
}

import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { isTestFile } from '../../common/declared.js';
import { isFunction } from '../../common/nodes.js';
import { REQUEST_ADVICE, isUsedAsUrl } from '../request-members.js';

/**
 * Reports `request.url.pathname` and its kin in tests, where a project's own mocking layer hands requests over and no
 * trace reaches them. It reads the code as the other edits leave it, and skips the resolvers that keep their old form.
 */
export function reportStrayRequests(context: MigrationContext): void {
  context.edit.flush();
  for (const name of context.filesWith('.url.').flatMap((file) => syntax.identifiers(file, 'url'))) {
    const url = name.getParent();
    if (!Node.isPropertyAccessExpression(url) || !isUsedAsUrl(url) || !isTestFile(context, url)) continue;
    const isInResolver = url.getAncestors().some((above) => isFunction(above) && above.getParameters().length === 3);
    if (!isInResolver && /(\br|R)eq(uest)?!?$/.test(url.getExpression().getText()))
      context.report(url, `Check whether this request comes from msw. ${REQUEST_ADVICE}`);
  }
}

import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { isInside, isUsedWhole } from '../nodes.js';
import { CHANGED, REQUEST_ADVICE, isUsedAsText, isUsedAsUrl, parseUrls } from '../request-members.js';

const READ = `This reads the request of an msw resolver. ${REQUEST_ADVICE}`;
const SEARCH = { module: 'request', escapes: 'always', advice: REQUEST_ADVICE } as const;

/** The code that a request is handed to now gets a Fetch API `Request`. */
export function followRequests(context: MigrationContext, from: Node[]): void {
  if (from.length === 0) return;
  const members = CHANGED.filter((member) => member !== 'url');
  for (const read of [...context.usages(members, { from, ...SEARCH }), ...parseUrls(context, from)])
    context.report(read, READ);
}

/** Whoever converts a resolver by hand sees its body, but not the other code that its request reaches. */
export function reportOutsideReads({ usages, report }: MigrationContext, request: ParameterDeclaration): void {
  for (const node of usages(CHANGED, { from: request, ...SEARCH }))
    if (!isInside(node, request.getParent()) && !isUsedAsText(node)) report(node, READ);
}

export function handsRequestOn(resolver: FunctionNode): boolean {
  return resolver.getParameters().slice(0, 1).flatMap(syntax.references).some(isUsedWhole);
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

import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { ENTRY_POINTS } from '../handlers.js';
import { parseUrls, useStandardHeaders } from '../request-members.js';

const OPTION = 'onUnhandledRequest';
const ADVICE = `${OPTION} now gets a Fetch API Request: url is a string, body a stream, and it has no cookies or id.`;

/** `onUnhandledRequest` keeps its parameters, but the first is now a Fetch API `Request`. */
export function rewriteUnhandledCallbacks(context: MigrationContext, hasOldCode: boolean): void {
  const { usages, report } = context;
  const given = [
    ...usages.trace(`%MswStartOptions.${OPTION}:param(0)`, { module: ENTRY_POINTS }),
    ...usages.trace(`%MswAddonOptions.${OPTION}:param(0)`, { module: 'msw-storybook-addon' }),
  ].flatMap(({ node }) => (Node.isParameterDeclaration(node) ? node : []));
  const requests = [...new Set([...given, ...typedRequests(context)])];
  if (requests.length === 0) return;
  useStandardHeaders(context, requests);
  for (const url of parseUrls(context, requests)) if (hasOldCode || Node.isBindingElement(url)) report(url, ADVICE);
  for (const { node, direct } of usages.trace(['cookies', 'id', ...(hasOldCode ? ['body'] : [])], { from: requests }))
    if (direct) report(node, ADVICE);
}

/** The requests of the callbacks that are declared as `StartOptions['onUnhandledRequest']`, or under an alias of that. */
function typedRequests({ usages }: MigrationContext): Node[] {
  const requestsOf = (type: Node): Node[] => {
    const owner = type.getParent();
    if (Node.isTypeAliasDeclaration(owner))
      return syntax.references(owner).flatMap((name) => requestsOf(name.getParent()));
    const fn = Node.isVariableDeclaration(owner) ? usages.definition(owner.getInitializer() ?? owner) : undefined;
    return syntax.isFunction(fn) ? fn.getParameters().slice(0, 1) : [];
  };
  return usages.trace(['StartOptions', 'SharedOptions'], { module: ENTRY_POINTS }).flatMap(({ node, certain }) => {
    const type = node.getParent()?.getParent();
    const isOption = Node.isIndexedAccessTypeNode(type) && type.getIndexTypeNode().getText().slice(1, -1) === OPTION;
    return certain && isOption ? requestsOf(type) : [];
  });
}

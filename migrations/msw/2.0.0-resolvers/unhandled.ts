import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { ENTRY_POINTS, startOptions } from '../handlers.js';
import { parseUrls, useStandardHeaders } from '../request-members.js';

const OPTION = 'onUnhandledRequest';

/** `onUnhandledRequest` keeps its parameters, but the first is now a Fetch API `Request`. */
export function rewriteUnhandledCallbacks(context: MigrationContext, hasOldCode: boolean): void {
  const { usages, report } = context;
  const requests = [...new Set([...givenCallbacks(context), ...typedCallbacks(context)])].flatMap((fn) =>
    syntax.isFunction(fn) ? fn.getParameters().slice(0, 1) : [],
  );
  if (requests.length === 0) return;
  useStandardHeaders(context, requests);
  const urls = parseUrls(context, requests);
  const gone = usages.trace(['cookies', 'id', ...(hasOldCode ? ['body'] : [])], { from: requests });
  for (const node of [
    ...urls.filter((url) => hasOldCode || Node.isBindingElement(url)),
    ...gone.filter(({ direct }) => direct).map((usage) => usage.node),
  ])
    report(
      node,
      'onUnhandledRequest now gets a Fetch API Request: url is a string, body a stream, and it has no cookies or id.',
    );
}

/** The values of the option that go to a server, a worker or Storybook's addon, which starts one. */
function givenCallbacks(context: MigrationContext): Node[] {
  const { usages } = context;
  const ofAddon = usages
    .trace(['initialize()', 'initializeWorker()'], { module: 'msw-storybook-addon' })
    .flatMap(({ node, direct }) => (direct && Node.isCallExpression(node) ? node.getArguments().slice(0, 1) : []));
  const { own, shared } = usages.traceOptions([...startOptions(context), ...ofAddon], OPTION);
  return [...own, ...shared].map((property) => (syntax.isFunction(property) ? property : usages.definition(property)));
}

/** The values that are declared as `StartOptions['onUnhandledRequest']`, or under an alias of that. */
function typedCallbacks({ usages }: MigrationContext): Node[] {
  const valuesOf = (type: Node): Node[] => {
    const owner = type.getParent();
    if (Node.isVariableDeclaration(owner)) return [owner.getInitializer() ?? []].flat().map(syntax.inner);
    if (!Node.isTypeAliasDeclaration(owner)) return [];
    return syntax
      .identifiers(owner.getSourceFile(), owner.getName())
      .filter((name) => Node.isTypeReference(name.getParent()) && usages.definition(name) === owner)
      .flatMap((name) => valuesOf(name.getParentOrThrow()));
  };
  return usages.trace(['StartOptions', 'SharedOptions'], { module: ENTRY_POINTS }).flatMap(({ node, certain }) => {
    const type = node.getParent()?.getParent();
    const isOption = Node.isIndexedAccessTypeNode(type) && type.getIndexTypeNode().getText().slice(1, -1) === OPTION;
    return certain && isOption ? valuesOf(type) : [];
  });
}

import { type Change, type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { ENTRY_POINTS } from '../handlers.js';
import { CHANGED, isUsedAsText } from '../request-members.js';

const REQUEST_TYPES = ['RestRequest', 'MockedRequest', 'GraphQLRequest'];
const RESPONSE = 'Resolvers return an HttpResponse, so write a function that makes one.';
const REQUEST = 'A resolver gets ({ request, params, cookies }), whose request is a Fetch API Request.';
const REMOVED: [advice: string, names: string[]][] = [
  [RESPONSE, ['context', 'response', 'compose', 'createResponseComposition', 'defaultResponse']],
  [RESPONSE, ['defaultContext', 'restContext', 'graphqlContext', 'RestContext', 'GraphQLContext']],
  [RESPONSE, ['ResponseComposition', 'ResponseCompositionOptions', 'ResponseFunction', 'ResponseTransformer']],
  ['Use Response, or HttpResponse.', ['MockedResponse']],
  [REQUEST, [...REQUEST_TYPES, 'MockedRequestInit']],
  ['It is now HttpRequestParsedResult, with the match under "match".', ['ParsedRestRequest']],
  [
    'Use the global type of this name.',
    ['RequestCache', 'RequestDestination', 'RequestMode', 'RequestPriority', 'RequestRedirect'],
  ],
  ['Use the global ReferrerPolicy.', ['RequestReferrerPolicy']],
];
const MOVED: Change[] = [
  { kind: 'moveExport', name: 'setupWorker', to: 'msw/browser' },
  { kind: 'moveExport', name: 'SetupWorker', to: 'msw/browser' },
  { kind: 'moveExport', name: 'SetupWorkerApi', to: 'msw/browser', as: 'SetupWorker' },
  { kind: 'moveExport', name: 'StartOptions', to: 'msw/browser' },
  { kind: 'renameExport', from: 'RestHandler', to: 'HttpHandler' },
  { kind: 'renameExport', from: 'RESTMethods', to: 'HttpMethods' },
];
const PRINT_HANDLERS: Change[] = [
  {
    kind: 'rewrite',
    from: '$n.printHandlers();',
    to: 'console.log($n.listHandlers());',
    where: { $n: { of: '%MswNetwork' } },
  },
  {
    kind: 'report',
    of: '%MswNetwork.printHandlers',
    message: 'printHandlers is gone. Print what listHandlers() gives.',
  },
];

export default defineMigration((context) => {
  const { usages, edit, report, apply } = context;
  dropRequestTypes(context);
  edit.flush();
  apply(PRINT_HANDLERS, { module: ENTRY_POINTS });
  for (const literal of usages.imports().filter((one) => /^msw\/lib(\/|$)/.test(one.getLiteralText())))
    report(literal, 'The files under msw/lib can no longer be imported. Import from msw, msw/node or msw/browser.');
  apply(MOVED);
  apply(
    REMOVED.flatMap(([advice, names]) =>
      names.map((of) => ({ kind: 'report' as const, of, message: `${of} is gone. ${advice}` })),
    ),
    { escapes: 'never' },
  );
});

/** Handlers no longer take the request's type, and a request that is only used as a `Request` is one. */
function dropRequestTypes({ usages, edit }: MigrationContext): void {
  const references = (names: string[]): Node[] =>
    usages
      .trace(names)
      .flatMap(({ node, certain }) => (certain && Node.isTypeReference(node.getParent()) ? node.getParent()! : []));
  for (const type of references(['RestHandler', 'GraphQLHandler']).filter(Node.isTypeReference)) {
    const start = type.getTypeName().getEnd();
    if (start < type.getEnd()) edit.replace({ file: type, start, end: type.getEnd() }, '');
  }
  for (const type of references(REQUEST_TYPES)) {
    const parameter = type.getParent();
    if (!Node.isParameterDeclaration(parameter) || !syntax.isFunction(parameter.getParent())) continue;
    const needsOld = usages
      .trace([...CHANGED, 'json', 'headers.all'], { from: parameter })
      .some(({ node, path }) => path !== 'url' || !isUsedAsText(node));
    const isResolver = /\b(ResponseComposition|(Rest|GraphQL)Context)\b/.test(parameter.getParent().getText());
    if (!needsOld && !isResolver)
      edit.replace(type, syntax.isDeclared(type, 'Request') ? 'globalThis.Request' : 'Request');
  }
}

import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { memberOf } from '../nodes.js';
import { CHANGED, REQUEST_ADVICE, isUsedAsText, useStandardHeaders } from '../request-members.js';
import { resolverOf } from './find-resolvers.js';
import { reportStreamReads } from './request-body.js';
import { rewriteRequest } from './request.js';
import { type Resolver, rewriteResponses } from './response.js';
import { returnTypeOf } from './response-types.js';
import { Rewrite } from './rewrite.js';
import { rewriteSignature } from './signature.js';
import { retype } from './types.js';

const OLD_KEY = /^(url|headers|body|method|id|json|text|arrayBuffer|clone|passthrough|credentials|mode|referrer)$/;

/** Converts a resolver of the old form, and gives the places at which its request is handed on. */
export function rewriteResolver(context: MigrationContext, fn: FunctionNode, resolver: Resolver): Node[] {
  const { handlers } = resolver;
  const [request, , , extra] = fn.getParameters();
  if (!request) return [];
  const isUnderRest = handlers.some(({ namespace }) => namespace === 'rest');
  const rewrite = new Rewrite(context, fn);
  const spread = fn.getParameters().find((parameter) => parameter.isRestParameter());
  if (!isUnderRest && fn.getParameters().length === 1 && !readsOldRequest(request)) {
    reportStreamReads(context, request);
    return [];
  }
  const odd = spread ?? extra ?? fn.getParameters().find((one) => one.hasInitializer() || one.getName() === 'this');
  if (odd)
    rewrite.refuse(
      odd,
      'A resolver now takes one object, ({ request, params, cookies }), and returns an HttpResponse.',
    );
  else if (fn.getText().includes('depmigrate-ignore'))
    rewrite.refuse(fn, 'A resolver is converted whole, and a line of this one is marked to be ignored.');
  else {
    refuseDirectCalls(rewrite, handlers);
    const types = retype(rewrite, handlers);
    rewriteRequest(rewrite, request, {
      infoKeys: ['params', 'cookies', 'variables', 'operationName'],
      handlers,
      ...types,
    });
    rewriteResponses(rewrite, resolver);
    rewriteSignature(rewrite, { annotation: types.annotation, returnType: returnTypeOf(rewrite, handlers) });
  }
  if (!rewrite.commit()) {
    reportOutsideReads(context, request);
    return [];
  }
  useStandardHeaders(context, [request]);
  return rewrite.handedOn;
}

/** Whoever converts a resolver by hand sees its body, but not the other code that its request reaches. */
function reportOutsideReads({ usages, report }: MigrationContext, request: ParameterDeclaration): void {
  const reads = usages(CHANGED, { from: request, module: 'request', escapes: 'always', advice: REQUEST_ADVICE });
  for (const node of reads)
    if (!node.getAncestors().includes(request.getParent()) && !isUsedAsText(node))
      report(node, `This reads the request of an msw resolver. ${REQUEST_ADVICE}`);
}

/** Whether a sole parameter is used as the old request was, and not as the object that took its place. */
export function readsOldRequest(parameter: ParameterDeclaration): boolean {
  return keysRead(parameter).some((key) => OLD_KEY.test(key));
}

/** The keys that are read from a parameter, by access or destructuring. */
export function keysRead(parameter: ParameterDeclaration): string[] {
  const keysOf = (pattern: Node): string[] =>
    Node.isObjectBindingPattern(pattern)
      ? pattern.getElements().flatMap((element) => (element.getDotDotDotToken() ? [] : (syntax.keyOf(element) ?? [])))
      : [];
  return [
    ...keysOf(parameter.getNameNode()),
    ...syntax.references(parameter).flatMap((use) => {
      const parent = syntax.outer(use).getParent();
      return memberOf(use)?.key ?? (Node.isVariableDeclaration(parent) ? keysOf(parent.getNameNode()) : []);
    }),
  ];
}

/** Code that calls a resolver itself would go on passing three arguments. */
function refuseDirectCalls(rewrite: Rewrite, handlers: Handler[]): void {
  const { fn, context } = rewrite;
  if (handlers.some(({ call }) => resolverOf(call) === fn)) return;
  const call = context.usages
    .trace('', { from: fn })
    .map(({ node }) => syntax.callOf(node))
    .find((found) => found !== undefined);
  if (call)
    rewrite.refuse(
      fn,
      'This resolver is also called directly. Make it take ({ request, params, cookies }), and its callers pass that.',
    );
}

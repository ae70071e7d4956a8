import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import type { Node } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { readsOldRequest, useStandardHeaders } from '../request-members.js';
import { type Conversion, convert } from './conversion.js';
import { reportStreamReads } from './request-body.js';
import { rewriteRequest } from './request.js';
import { reportOutsideReads } from './requests-elsewhere.js';
import { returnTypeOf } from './response-types.js';
import { type Resolver, rewriteResponses } from './response.js';
import { rewriteSignature } from './signature.js';
import { retype } from './types.js';

const INFO_KEYS = ['params', 'cookies', 'variables', 'operationName'];

/** Converts a resolver of the old form, and gives the places at which its request is handed on. */
export function convertResolver(context: MigrationContext, fn: FunctionNode, resolver: Resolver): Node[] {
  const { handlers } = resolver;
  const [request, res] = fn.getParameters();
  if (!request) return [];
  if (!res && !handlers.some(({ namespace }) => namespace === 'rest') && !readsOldRequest(request)) {
    reportStreamReads(context, request);
    return [];
  }
  const odd = fn
    .getParameters()
    .find((one, index) => index > 2 || one.isRestParameter() || one.hasInitializer() || one.getName() === 'this');
  const handedOn = convert(context, fn, (conversion) => {
    if (odd)
      return conversion.refuse(
        odd,
        'A resolver now takes one object, ({ request, params, cookies }), and returns an HttpResponse.',
      );
    if (fn.getText().includes('depmigrate-ignore'))
      return conversion.refuse(fn, 'A resolver is converted whole, and a line of this one is marked to be ignored.');
    refuseDirectCalls(conversion, handlers);
    const { annotated, ...types } = retype(conversion, handlers);
    rewriteRequest(conversion, request, { infoKeys: INFO_KEYS, handlers, ...types });
    rewriteResponses(conversion, resolver);
    rewriteSignature(conversion, { annotated, returnType: returnTypeOf(conversion, handlers) });
  });
  if (handedOn) useStandardHeaders(context, [request]);
  else reportOutsideReads(context, request);
  return handedOn ?? [];
}

/** Code that calls a resolver itself would go on passing three arguments. */
function refuseDirectCalls(conversion: Conversion, handlers: Handler[]): void {
  const { fn, context } = conversion;
  if (handlers.some(({ resolver }) => resolver === fn)) return;
  if (context.usages.trace('', { from: fn }).some(({ node }) => syntax.callOf(node)))
    conversion.refuse(
      fn,
      'This resolver is also called directly. Make it take ({ request, params, cookies }), and its callers pass that.',
    );
}

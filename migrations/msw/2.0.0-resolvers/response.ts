import { code, syntax } from 'depmigrate';
import { type CallExpression, Node, type ParameterDeclaration } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { awaited, isInside, memberOf, patternOf } from '../nodes.js';
import { alwaysReturns } from './always-returns.js';
import { type Transformer, composeResponse } from './compose.js';
import type { Conversion } from './conversion.js';
import { respondLate } from './delay.js';
import { asStrictResponse } from './response-types.js';

const TRANSFORMER = 'Response transformers are gone. Give what this one sets to an HttpResponse.';
const RES_HANDED_ON = 'res is gone, and is handed on here. Have the code that gets it return an HttpResponse.';
const CTX_HANDED_ON = 'ctx is gone, and is handed on here. Have the code that gets it make an HttpResponse.';
const STRAY = 'is gone, and this is not an argument of res. Give what it sets to an HttpResponse.';
const ONCE =
  'res.once is now { once: true } on the handler, which ends it at the first request, whatever it answers. Split the handler, or keep a flag.';

export interface Resolver {
  handlers: Handler[];
  /** The project's calls of response compositions that now take an `HttpResponse`. */
  delayed: CallExpression[];
}

/** Turns each `res(…)` into an `HttpResponse`, and `ctx.fetch` into `fetch`. */
export function rewriteResponses(conversion: Conversion, { handlers, delayed }: Resolver): void {
  const [, res, ctx] = conversion.fn.getParameters();
  const unused = new Set(ctx && transformersOf(conversion, ctx));
  const takeArguments = (call: CallExpression): Transformer[] =>
    call.getArguments().flatMap((argument) => {
      const inside = [...unused].filter((one) => isInside(one.call, argument));
      const own = inside.find((one) => one.call === syntax.inner(argument));
      for (const one of own ? [own] : inside) unused.delete(one);
      return own ?? conversion.refuse(argument, TRANSFORMER) ?? [];
    });
  if (res && patternOf(res)) conversion.refuse(res, 'res is gone. Return an HttpResponse.');
  const uses = res ? syntax.references(res) : [];
  for (const use of uses) {
    const { access = use, key = 'always' } = memberOf(use) ?? {};
    const call = syntax.callOf(access);
    if (!call || !/^(always|once|networkError)$/.test(key)) conversion.refuse(use, RES_HANDED_ON);
    else if (key === 'networkError') failRequest(conversion, call);
    else respond(conversion, call, { transformers: takeArguments(call), handlers });
  }
  for (const call of delayed.filter((one) => isInside(one, conversion.fn))) {
    // The composition's own delay overrode any other.
    const response = composeResponse(conversion, call, takeArguments(call));
    if (response) conversion.edit.replace(call, code`${call.getExpression()}(${response})`);
  }
  for (const { name, call } of unused) {
    if (name === 'fetch') fetchOriginal(conversion, call);
    else conversion.refuse(call, `ctx.${name} ${STRAY}`);
  }
  respondOnce(conversion, uses, handlers);
}

function transformersOf(conversion: Conversion, ctx: ParameterDeclaration): Transformer[] {
  const elements = patternOf(ctx)?.getElements() ?? [];
  return [
    ...elements.flatMap((one) => syntax.references(one).map((access) => ({ access, key: syntax.keyOf(one) }))),
    ...syntax.references(ctx).map((use) => memberOf(use) ?? { access: use, key: undefined }),
  ].flatMap(({ access, key }) => {
    const call = syntax.callOf(access);
    return call && key ? { name: key, call } : (conversion.refuse(access, CTX_HANDED_ON) ?? []);
  });
}

function respond(
  conversion: Conversion,
  call: CallExpression,
  { transformers, handlers }: { transformers: Transformer[]; handlers: Handler[] },
): void {
  const parent = awaited(call).getParent();
  const holders = Node.isVariableDeclaration(parent) ? syntax.references(parent) : [call];
  if (holders.some((holder) => memberOf(awaited(holder))))
    return conversion.refuse(
      call,
      'The result of res is read or changed afterwards. Build the HttpResponse in one step.',
    );
  const composed = composeResponse(conversion, call, transformers);
  if (!composed) return;
  const isTyped = transformers.some(({ name }) => /^(json|text|xml)$/.test(name));
  const response = isTyped ? composed : asStrictResponse(conversion, composed, handlers);
  if (transformers.some(({ name }) => name === 'delay')) respondLate(conversion, call, { response, transformers });
  else conversion.edit.replace(call, response);
}

/** `res.networkError` threw, so it needed no `return`. */
function failRequest(conversion: Conversion, call: CallExpression): void {
  const parent = awaited(call).getParentOrThrow();
  const error = `${conversion.imported('HttpResponse', call)}.error()`;
  const isStatement = Node.isExpressionStatement(parent) || Node.isThrowStatement(parent);
  if (call.getArguments().some(syntax.hasEffects) || (isStatement && !conversion.canAwait(call)))
    conversion.refuse(call, 'res.networkError is gone. Have the resolver return HttpResponse.error().');
  else if (isStatement) conversion.edit.replace(parent, code`return ${error};`);
  else conversion.edit.replace(call, error);
}

function fetchOriginal(conversion: Conversion, call: CallExpression): void {
  const fetch = syntax.isDeclared(call, 'fetch') ? 'globalThis.fetch' : 'fetch';
  const list = { file: call, start: call.getExpression().getEnd(), end: call.getEnd() };
  conversion.edit.replace(call, code`${fetch}(${conversion.imported('bypass', call)}${list})`);
}

/** `once` has moved from the response to the handler, so it must hold for every way out of the resolver. */
function respondOnce(conversion: Conversion, uses: Node[], handlers: Handler[]): void {
  const { fn, context, edit } = conversion;
  const once = uses.filter((use) => memberOf(use)?.key === 'once');
  if (!once[0]) return;
  const isOnce = (result: Node): boolean => once.some((use) => isInside(use, result));
  const isAlways = once.length === uses.length && alwaysReturns(fn) && syntax.returnedBy(fn).every(isOnce);
  const isOwn = ({ call, resolver }: Handler): boolean =>
    context.usages.definition(resolver!) === fn && call.getArguments().at(-1) === resolver;
  if (!isAlways || handlers.length === 0 || !handlers.every(isOwn)) return conversion.refuse(once[0], ONCE);
  for (const { call } of handlers) edit.insertInto(call, code`{ once: true }`);
}

import { type Code, code, syntax, versions } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { alwaysReturns } from './always-returns.js';
import type { Conversion } from './conversion.js';

const TYPED_BODY = /\b(json|text|xml)\s*[(<]/;

/** Early releases take the type of every response from a resolver's first, unless its return type says otherwise. */
export function returnTypeOf(conversion: Conversion, handlers: Handler[]): string | undefined {
  const { fn, context } = conversion;
  const [variable, res] = [fn.getParent(), fn.getParameters()[1]];
  const isInferred =
    handlers.length > 0 &&
    handlers.every(({ call, namespace }) => namespace !== 'graphql' && call.getTypeArguments().length === 0) &&
    !(Node.isVariableDeclaration(variable) && variable.getTypeNode());
  if (!res || !isInferred || !needsTypes(conversion, '2.2.14')) return undefined;
  const results = syntax.returnedBy(fn).flatMap(context.values.branches);
  const isResponse = (result: Node): boolean =>
    Node.isCallExpression(result) && syntax.references(res).some((use) => use.getStart() === result.getStart());
  if (!results.every(isResponse) || results.filter((one) => TYPED_BODY.test(one.getText())).length < 2)
    return undefined;
  const name = syntax.isDeclared(fn, 'Response') ? 'globalThis.Response' : 'Response';
  const type = alwaysReturns(fn) ? name : `${name} | undefined`;
  if (fn.isAsync() || conversion.needsAsync) return `Promise<${type}>`;
  // A delay that cannot be awaited makes a promise of its response.
  return /\bdelay\(/.test(fn.getText()) ? `Promise<${type}> | ${type}` : type;
}

/** Early releases take no plain `HttpResponse` from a resolver whose handler names the type of its responses. */
export function asStrictResponse(conversion: Conversion, response: Code, handlers: Handler[]): Code {
  const handler = handlers.find(({ resolver, namespace }) => namespace !== 'graphql' && resolver === conversion.fn);
  const type = handler?.call.getTypeArguments()[2];
  if (!type || !needsTypes(conversion, '2.7.6')) return response;
  return code`${response} as ${conversion.imported('StrictResponse', type, true)}<${type}>`;
}

function needsTypes({ fn, context }: Conversion, until: string): boolean {
  return syntax.isTypeScript(fn) && !versions.isAtLeast(context.target, until);
}

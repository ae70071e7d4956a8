import { type Code, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { alwaysReturns } from '../nodes.js';
import { resolverOf } from './find-resolvers.js';
import type { Later, Rewrite } from './rewrite.js';

const TYPED_BODY = /\b(json|text|xml)\s*[(<]/;

/** Early releases take the type of every response from a resolver's first, unless its return type says otherwise. */
export function returnTypeOf(rewrite: Rewrite, handlers: Handler[]): Later | undefined {
  const { fn } = rewrite;
  const variable = fn.getParent();
  const isInferred =
    handlers.length > 0 &&
    handlers.every(({ call, namespace }) => namespace !== 'graphql' && call.getTypeArguments().length === 0) &&
    !(Node.isVariableDeclaration(variable) && variable.getTypeNode());
  if (!isInferred || !needsTypes(rewrite, '2.2.14')) return undefined;
  const res = fn.getParameters()[1];
  const uses: Node[] = res ? syntax.references(res) : [];
  const results = syntax.returnedBy(fn).flatMap(branchesOf);
  const isResponse = (result: Node): boolean =>
    Node.isCallExpression(result) && uses.some((use) => use.getStart() === result.getStart());
  if (!results.every(isResponse) || results.filter((one) => TYPED_BODY.test(one.getText())).length < 2)
    return undefined;
  const type =
    (syntax.isDeclared(fn, 'Response') ? 'globalThis.Response' : 'Response') +
    (alwaysReturns(fn) ? '' : ' | undefined');
  const isAsync = (): boolean => fn.isAsync() || rewrite.needsAsync;
  // A delay that cannot be awaited makes a promise of its response.
  const mayBePromise = /\bdelay\(/.test(fn.getText());
  return () => (isAsync() ? `Promise<${type}>` : mayBePromise ? `Promise<${type}> | ${type}` : type);
}

/** Early releases take no plain `HttpResponse` from a resolver whose handler names the type of its responses. */
export function asStrictResponse(rewrite: Rewrite, response: Code, handlers: Handler[]): Code {
  const handler = handlers.find(({ call, namespace }) => namespace !== 'graphql' && resolverOf(call) === rewrite.fn);
  const type = handler?.call.getTypeArguments()[2];
  if (!type || !needsTypes(rewrite, '2.7.6')) return response;
  return code`${response} as ${rewrite.imported('StrictResponse', type, true)}<${type}>`;
}

function needsTypes({ fn, context }: Rewrite, until: string): boolean {
  return syntax.isTypeScript(fn) && context.target.localeCompare(until, 'en', { numeric: true }) < 0;
}

function branchesOf(expression: Node): Node[] {
  const node = syntax.inner(expression);
  return Node.isConditionalExpression(node) ? [node.getWhenTrue(), node.getWhenFalse()].flatMap(branchesOf) : [node];
}

import { type RewriteRule, syntax } from 'depmigrate';
import type { Handlers } from '../handlers.js';
import { type MethodCall, methodCalls } from '../method-calls.js';

const SINGULARS = ['acceptsCharset', 'acceptsEncoding', 'acceptsLanguage'];
const HAS_OWN = { from: '$o.hasOwnProperty($key)', to: 'Object.prototype.hasOwnProperty.call($o, $key)' };

export function migrateRequests(handlers: Handlers): void {
  const { edit, rewrite, report } = handlers.context;
  for (const { name, callee, settle } of methodCalls(handlers, 'request', SINGULARS))
    settle(`${name} is now ${name}s.`, () => edit.rename(callee, `${name}s`));
  for (const method of methodCalls(handlers, 'request', ['param']))
    method.settle('req.param is gone. It looked in req.params, req.body and req.query, in that order.', lookUp(method));
  for (const { node, certain } of handlers.trace('request', ['params.hasOwnProperty', 'query.hasOwnProperty'])) {
    if (!certain || rewrite(syntax.callOf(node) ?? node, HAS_OWN) === undefined)
      report(node, "Express's req.params and req.query have no prototype now. Use Object.hasOwn.");
  }
}

function lookUp({ call, args: [name, fallback] }: MethodCall): RewriteRule {
  const word = /^[a-z_]\w*$/i.exec(syntax.stringOf(name) ?? '')?.[0];
  const [key, optionalKey] = word ? [`.${word}`, `?.${word}`] : ['[$name]', '?.[$name]'];
  // The type of params holds only the names in the route's path.
  const params = syntax.isTypeScript(call) ? '($req.params as Record<string, string>)' : '$req.params';
  const to = `${params}${key} ?? $req.body${optionalKey} ?? $req.query${key}`;
  return fallback ? { from: '$req.param($name, $other)', to: `${to} ?? $other` } : { from: '$req.param($name)', to };
}

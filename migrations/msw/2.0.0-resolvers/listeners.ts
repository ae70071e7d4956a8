import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, Node, type ParameterDeclaration } from 'ts-morph';
import { ENTRY_POINTS, INSTANCES } from '../handlers.js';
import { useStandardHeaders } from '../request-members.js';
import { rewriteRequest } from './request.js';
import { keysRead, readsOldRequest } from './resolver.js';
import { Rewrite } from './rewrite.js';
import { rewriteSignature } from './signature.js';

const NEW_KEY = /^(request|requestId|response|error)$/;
const ADVICE =
  'A life-cycle listener now takes one object: ({ request, requestId }), with response or error where the event has one.';

/**
 * Converts the listeners of life-cycle events, and gives the places at which they hand a request on. One that does not
 * show its form is reported only while the project has other code for the old version.
 */
export function rewriteListeners(context: MigrationContext, hasOldCode: boolean): Node[] {
  const { usages, report } = context;
  const calls = usages
    .trace(
      INSTANCES.map((instance) => `${instance}.events.on()`),
      { module: ENTRY_POINTS },
    )
    .flatMap(({ node, direct }) => (direct && Node.isCallExpression(node) ? [node] : []));
  const seen = new Set<Node>();
  return calls.flatMap((call: CallExpression) => {
    const [name, listener] = call.getArguments();
    const fn = listener && usages.definition(listener);
    if (!name || !fn || seen.has(fn)) return [];
    seen.add(fn);
    const event = syntax.stringOf(usages.definition(name));
    const [first, second] = syntax.isFunction(fn) ? fn.getParameters() : [];
    if (syntax.isFunction(fn) && (!first || (!second && keysRead(first).some((key) => NEW_KEY.test(key))))) return [];
    const isOld = first && (second ?? (readsOldRequest(first) || keysRead(first).includes('status')));
    if (syntax.isFunction(fn) && isOld && event) return rewriteListener(context, fn, event);
    if (hasOldCode || isOld) report(listener, ADVICE);
    return [];
  });
}

function rewriteListener(context: MigrationContext, fn: FunctionNode, event: string): Node[] {
  const rewrite = new Rewrite(context, fn);
  const keys = event.startsWith('request:')
    ? ['request']
    : event.startsWith('response:')
      ? ['response', 'requestId']
      : ['error', 'request'];
  for (const [index, parameter] of fn.getParameters().entries()) {
    const key = keys[index];
    if (!key || parameter.isRestParameter() || parameter.getTypeNode()) rewrite.refuse(parameter, ADVICE);
    else if (key === 'request') rewriteRequest(rewrite, parameter, { infoKeys: [] });
    else bind(rewrite, parameter, key);
  }
  // A listener reads the very request that the handlers get next, and nothing waits for it.
  if (rewrite.needsAsync || /\.(json|text|arrayBuffer)\(/.test(fn.getText()))
    rewrite.refuse(fn, `${ADVICE} Read a body from a copy, with await request.clone().json().`);
  rewriteSignature(rewrite);
  if (!rewrite.commit()) return [];
  useStandardHeaders(context, fn.getParameters());
  return rewrite.handedOn;
}

function bind(rewrite: Rewrite, parameter: ParameterDeclaration, key: string): void {
  const name = parameter.getNameNode();
  if (Node.isIdentifier(name) && syntax.references(name).length === 0) return;
  if (key === 'response' && keysRead(parameter).includes('body'))
    rewrite.refuse(parameter, `${ADVICE} The response's body is a stream: read it with await response.clone().text().`);
  rewrite.bindings.push({ key, code: name.getText() === key ? key : [key, ': ', name] });
}

import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { ENTRY_POINTS } from '../handlers.js';
import { keysRead } from '../nodes.js';
import { readsOldRequest, useStandardHeaders } from '../request-members.js';
import { type Conversion, convert } from './conversion.js';
import { property } from './layout.js';
import { rewriteRequest } from './request.js';
import { rewriteSignature } from './signature.js';

const NEW_KEY = /^(request|requestId|response|error)$/;
/** The keys that take the place of a listener's parameters, by the first word of its event. */
const KEYS: Record<string, string[]> = { request: ['request'], response: ['response', 'requestId'] };
const ADVICE =
  'A life-cycle listener now takes one object: ({ request, requestId }), with response or error where the event has one.';

/**
 * Converts the listeners of life-cycle events, and gives the places at which they hand a request on. One that does not
 * show its form is reported only while the project has other code for the old version.
 */
export function convertListeners(context: MigrationContext, hasOldCode: boolean): Node[] {
  const { usages, values, report } = context;
  const seen = new Set<Node>();
  return usages.trace('%MswNetwork.events.on()', { module: ENTRY_POINTS }).flatMap(({ node, direct }) => {
    const [name, listener] = direct && Node.isCallExpression(node) ? node.getArguments() : [];
    const fn = listener && usages.definition(listener);
    if (!fn || seen.has(fn)) return [];
    seen.add(fn);
    const event = values.string(name);
    const [first, second] = syntax.isFunction(fn) ? fn.getParameters() : [];
    const keys = first ? keysRead(first).map(({ key }) => key) : [];
    if (syntax.isFunction(fn) && (!first || (!second && keys.some((key) => NEW_KEY.test(key))))) return [];
    const isOld = first && (second ?? (readsOldRequest(first) || keys.includes('status')));
    if (syntax.isFunction(fn) && isOld && event) return convertListener(context, fn, event);
    if (hasOldCode || isOld) report(listener, ADVICE);
    return [];
  });
}

function convertListener(context: MigrationContext, fn: FunctionNode, event: string): Node[] {
  const keys = KEYS[event.split(':')[0]!] ?? ['error', 'request'];
  const handedOn = convert(context, fn, (conversion) => {
    for (const [index, parameter] of fn.getParameters().entries()) {
      const key = keys[index];
      if (!key || parameter.isRestParameter() || parameter.getTypeNode()) conversion.refuse(parameter, ADVICE);
      else if (key === 'request') rewriteRequest(conversion, parameter, { infoKeys: [] });
      else bind(conversion, parameter, key);
    }
    // A listener reads the very request that the handlers get next, and nothing waits for it.
    if (conversion.needsAsync || /\.(json|text|arrayBuffer)\(/.test(fn.getText()))
      conversion.refuse(fn, `${ADVICE} Read a body from a copy, with await request.clone().json().`);
    rewriteSignature(conversion);
  });
  if (handedOn) useStandardHeaders(context, fn.getParameters());
  return handedOn ?? [];
}

function bind(conversion: Conversion, parameter: ParameterDeclaration, key: string): void {
  const name = parameter.getNameNode();
  if (Node.isIdentifier(name) && syntax.references(name).length === 0) return;
  if (key === 'response' && keysRead(parameter).some((read) => read.key === 'body'))
    conversion.refuse(
      parameter,
      `${ADVICE} The response's body is a stream: read it with await response.clone().text().`,
    );
  conversion.bindings.push({ key, code: property(key, name) });
}

import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { type CallExpression, Node, type PropertyAccessExpression } from 'ts-morph';
import type { Handlers } from './handlers.js';
import type { Side } from './signatures.js';
import { accessOn } from './nodes.js';
import { callOf } from '../common/nodes.js';

/** The response's methods that give the response back. */
const CHAINED = [
  'status',
  'set',
  'header',
  'type',
  'contentType',
  'append',
  'cookie',
  'clearCookie',
  'location',
  'links',
  'vary',
  'attachment',
];

export interface MethodCall {
  name: string;
  callee: PropertyAccessExpression;
  call: CallExpression;
  list: Node[];
  certain: boolean;
  /** Makes the edit if the receiver is sure to be express's, and otherwise reports the advice. */
  settle(advice: string, rewrite?: () => void): void;
}

/** The calls of some methods of requests or responses. Those of a response are found along chains too. */
export function methodCalls(handlers: Handlers, side: Side, names: string[]): MethodCall[] {
  const { context } = handlers;
  const first = handlers.trace(side, side === 'response' ? [...names, ...CHAINED] : names);
  const seen = new Set<Node>();
  const all = side === 'response' ? first.flatMap((usage) => alongChain(context, usage, seen)) : first;
  return all.flatMap(({ node, certain }): MethodCall[] => {
    const call = callOf(node);
    if (!call || !Node.isPropertyAccessExpression(node) || !names.includes(node.getName())) return [];
    const settle = (advice: string, rewrite?: () => void): void => {
      if (certain && rewrite && !call.getArguments().some(Node.isSpreadElement)) rewrite();
      else context.report(node.getNameNode(), certain ? advice : `If this is a ${side} of express: ${advice}`);
    };
    return [{ name: node.getName(), callee: node, call, list: call.getArguments(), certain, settle }];
  });
}

type Use = Pick<Usage, 'node' | 'certain'>;

/** A method and those that are called on its result. Tracing `**` instead would follow all that a response holds. */
function alongChain(context: MigrationContext, use: Use, seen: Set<Node>): Use[] {
  if (seen.has(use.node)) return [];
  seen.add(use.node);
  const call = CHAINED.includes(syntax.keyOf(use.node) ?? '') ? callOf(use.node) : undefined;
  if (!call || Node.isExpressionStatement(call.getParent())) return [use];
  const access = accessOn(call);
  const next = access ? [{ node: access, certain: true }] : context.usages.trace('*', { from: call });
  return [
    use,
    ...next.flatMap(({ node, certain }) => alongChain(context, { node, certain: certain && use.certain }, seen)),
  ];
}

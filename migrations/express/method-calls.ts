import { type CallExpression, Node, type PropertyAccessExpression } from 'ts-morph';
import type { Handlers, Side } from './handlers.js';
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
  const paths = names.map((name) => (side === 'response' ? `**.${name}` : name));
  return handlers.trace(side, paths).flatMap(({ node, path, certain }): MethodCall[] => {
    const call = callOf(node);
    const links = path.split('.').slice(0, -1);
    if (
      !call ||
      !Node.isPropertyAccessExpression(node) ||
      !links.every((link) => CHAINED.includes(link.replace('()', '')))
    )
      return [];
    const settle = (advice: string, rewrite?: () => void): void => {
      if (certain && rewrite && !call.getArguments().some(Node.isSpreadElement)) rewrite();
      else context.report(node.getNameNode(), certain ? advice : `If this is a ${side} of express: ${advice}`);
    };
    return [{ name: node.getName(), callee: node, call, list: call.getArguments(), certain, settle }];
  });
}

import { type RewriteRule, syntax } from 'depmigrate';
import { type CallExpression, Node, type PropertyAccessExpression } from 'ts-morph';
import type { Handlers } from './handlers.js';
import type { Side } from './signatures.js';

/** The response's methods that give the response back. */
const CHAINED = 'status|set|header|type|contentType|append|cookie|clearCookie|location|links|vary|attachment';
const ON_ITSELF = new RegExp(`^(.*(Request|Response)\\(\\)\\.)?((${CHAINED})\\(\\)\\.)*\\w+$`);

export interface MethodCall {
  name: string;
  callee: PropertyAccessExpression;
  call: CallExpression;
  args: Node[];
  certain: boolean;
  /** Makes the edit if there is one and the receiver is sure to be express's, and otherwise reports the advice. */
  settle(advice: string, fix?: RewriteRule | (() => void) | false): void;
}

/** The calls of some methods of requests or responses. Those of a response are found along chains too. */
export function methodCalls(handlers: Handlers, side: Side, names: string[]): MethodCall[] {
  const { rewrite, report } = handlers.context;
  const chains = side === 'response' ? CHAINED.split('|').map((method) => `${method}().**.`) : [];
  const paths = ['', ...chains].flatMap((start) => names.map((name) => start + name));
  return handlers.trace(side, paths).flatMap(({ node, path, certain }) => {
    const call = syntax.callOf(node);
    if (!call || !Node.isPropertyAccessExpression(node) || !ON_ITSELF.test(path)) return [];
    const settle: MethodCall['settle'] = (advice, fix) => {
      const canFix = certain && fix && !call.getArguments().some(Node.isSpreadElement);
      if (canFix && typeof fix === 'function') return fix();
      if (canFix && rewrite(call, fix as RewriteRule) !== undefined) return;
      report(node.getNameNode(), certain ? advice : `If this is a ${side} of express: ${advice}`);
    };
    return { name: node.getName(), callee: node, call, args: call.getArguments(), certain, settle };
  });
}

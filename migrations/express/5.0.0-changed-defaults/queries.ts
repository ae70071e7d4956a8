import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { accessOn } from '../nodes.js';

const FIX = "To keep that, add app.set('query parser', 'extended').";
const HANDED_ON =
  'The whole query is handed on here, and a[b]=1 and a[]=1 are no longer parsed into objects and arrays.';

/** The default parser no longer makes objects and arrays of `a[b]=1` and `a[]=1`. */
export function reportNestedQueries(handlers: Handlers): void {
  const { report } = handlers.context;
  const uses = (path: string): Node[] =>
    handlers.trace('request', [path]).flatMap((use) => (use.certain ? use.node : []));
  const nested = uses('query.*').filter(isUsedAsObject);
  for (const node of nested) report(node, `A query such as a[b]=1 is no longer parsed into an object. ${FIX}`);
  const handedOn = uses('query').find((node) => /^(?!(console|debug|Object|JSON)\b)./.test(calleeAround(node)));
  if (handedOn && nested.length === 0) report(handedOn, `${HANDED_ON} ${FIX}`);
}

function calleeAround(argument: Node): string {
  const call = syntax.outer(argument).getParent();
  return Node.isCallExpression(call) ? call.getExpression().getText() : '';
}

function isUsedAsObject(node: Node): boolean {
  const [access, parent] = [accessOn(node), syntax.outer(node).getParent()];
  if (access) return !syntax.callOf(access) && !/^(length|\d+)$/.test(syntax.keyOf(access) ?? '');
  const variable = Node.isBindingElement(node) ? node : Node.isVariableDeclaration(parent) ? parent : undefined;
  if (variable) return Node.isObjectBindingPattern(variable.getNameNode());
  const isListed = /^Object\.(keys|entries|values)$/.test(calleeAround(node));
  return isListed || Node.isSpreadAssignment(parent) || Node.isForInStatement(parent);
}

import { type Block, type Expression, type Node, ts } from 'ts-morph';
import { isAnyNode, ownNode } from '../nodes.js';
import { actionWords, expressionWords, toIdentifier } from './words.js';

/**
 * A name for what a block does: `filterUsers` for one that returns `users.filter(…)`.
 * @experimental
 */
export function blockName(block: Block): string {
  return toIdentifier(actionWords(ownNode(block, 'a block', ts.isBlock).statements), 'run');
}

/**
 * A name for a condition, or for that of an `if` or a loop: `userTypeIsAdmin` for `user.type === 'admin'`.
 * @experimental
 */
export function conditionName(condition: Node): string {
  const node = ownNode(condition, 'a node', isAnyNode);
  const isGuarded = ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node);
  return toIdentifier(expressionWords(isGuarded ? node.expression : node), 'condition');
}

/**
 * A name for a value: `userType` for `user.type`.
 * @experimental
 */
export function expressionName(expression: Expression): string {
  return toIdentifier(expressionWords(ownNode(expression, 'an expression', isAnyNode)), 'value');
}

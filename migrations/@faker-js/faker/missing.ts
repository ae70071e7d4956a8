import type { Code, MigrationContext } from 'depmigrate';
import { type BinaryExpression, Node } from 'ts-morph';
import { isNullish } from './read-arguments.js';

/** Whether the code shows that a value may be undefined, and so may have left an option to its default. */
export function mayBeMissing({ usages, values }: MigrationContext, value: Node): boolean {
  const node = usages.definition(value);
  if (isFallback(node)) return isNullish(node.getRight());
  if (Node.isPropertyAccessExpression(node) && node.hasQuestionDotToken()) return true;
  const kinds = values.kinds(value);
  if (!Node.isBindingElement(node) || !kinds.includes(undefined)) return kinds.includes('undefined');
  // As `max` in `({ max } = {}) => …`.
  const parameter = node.getParent().getParent();
  return Node.isParameterDeclaration(parameter) && parameter.hasInitializer() && !node.hasInitializer();
}

/** A value that gives way to another where it is missing. */
export function orElse(value: Node, fallback: Code): Code {
  if (isFallback(value)) return [value.getLeft(), ` ${value.getOperatorToken().getText()} `, fallback];
  return [Node.isLeftHandSideExpression(value) ? value : ['(', value, ')'], ' ?? ', fallback];
}

function isFallback(node: Node): node is BinaryExpression {
  return Node.isBinaryExpression(node) && ['??', '||'].includes(node.getOperatorToken().getText());
}

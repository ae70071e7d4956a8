import { syntax } from 'depmigrate';
import { Node, SyntaxKind, type TypeOfExpression } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { memberOf } from '../nodes.js';
import type { Conversion } from './conversion.js';

/**
 * How one place uses the body. `nested` reads an object inside it, which only JSON has. `unknown` suits any body,
 * `present` asks whether there is one, and `compared` tells one kind of body from another.
 */
export type Use = 'nested' | 'object' | 'text' | 'present' | 'compared' | 'unknown';

const TEXT_MEMBER = /^(split|trim|startsWith|endsWith|toLowerCase|toUpperCase|toString)$/;
const FILE_MEMBER = /^(name|size|type|lastModified|text|arrayBuffer|stream)$/;

export function usesOf(node: Node): Use[] {
  if (Node.isBindingElement(node)) return usesOfName(node.getNameNode());
  const whole = syntax.outer(node);
  const [parent, member] = [whole.getParentOrThrow(), memberOf(node)];
  if (member) return usesOfMember(member);
  if (Node.isVariableDeclaration(parent)) return usesOfName(parent.getNameNode());
  if (Node.isSpreadAssignment(parent)) return ['object'];
  if (Node.isCallExpression(parent) || Node.isNewExpression(parent))
    return [/^(JSON\.parse|URLSearchParams)$/.test(parent.getExpression().getText()) ? 'text' : 'unknown'];
  if (Node.isIfStatement(parent) || Node.isPrefixUnaryExpression(parent)) return ['present'];
  if (Node.isTypeOfExpression(parent)) return [rejectsOthers(parent) ? 'present' : 'compared'];
  const operator = Node.isBinaryExpression(parent) ? parent.getOperatorToken().getText() : '=';
  return [operator !== '=' || Node.isConditionalExpression(parent) ? 'compared' : 'unknown'];
}

/** Whether a `typeof` is that of `if (typeof body !== 'object')`, with a branch that has no use for the body. */
function rejectsOthers(test: TypeOfExpression): boolean {
  const branch = test.getFirstAncestor(Node.isStatement)?.asKind(SyntaxKind.IfStatement)?.getThenStatement();
  const isUsed = branch?.getDescendants().some((node) => node.getText() === test.getExpression().getText());
  return isUsed === false && /!==? ['"]object['"]$/.test(test.getParentOrThrow().getText());
}

/** `body.search` may be a field, and `body.includes` an array's. */
function usesOfMember({ key, access }: { key: string; access: Node }): Use[] {
  if (key in String.prototype) return [TEXT_MEMBER.test(key) ? 'text' : 'unknown'];
  const inner = memberOf(access)?.key;
  const suitsForm = !inner || inner in String.prototype || inner in [] || FILE_MEMBER.test(inner) || /^\d/.test(inner);
  const isOptional = Node.isQuestionDotTokenable(access) && access.hasQuestionDotToken();
  return ['object', suitsForm ? 'unknown' : 'nested', isOptional ? 'present' : 'unknown'];
}

function usesOfName(name: Node): Use[] {
  return Node.isIdentifier(name) ? syntax.references(name).flatMap(usesOf) : ['object'];
}

/**
 * Whether multipart forms, which were parsed into objects too, reach these handlers: `never` in a project that makes none,
 * and `likely` where a file that makes one spells the last fixed part of a handler's path, or that part is not known.
 */
export function getsForms({ context }: Conversion, handlers: Handler[]): 'never' | 'maybe' | 'likely' {
  const senders = context.filesWith('new FormData(', 'multipart/form-data').map((file) => file.getFullText());
  if (senders.length === 0) return 'never';
  const isSpelt = ({ call }: Handler): boolean => {
    const path = context.usages.definition(call.getArguments()[0]!).getText();
    const part = path.match(/\/[\w-]+/g)?.at(-1) ?? '';
    return senders.some((text) => text.includes(part.slice(1)));
  };
  return handlers.length === 0 || handlers.some(isSpelt) ? 'likely' : 'maybe';
}

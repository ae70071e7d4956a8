import { type Code, code, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { awaited } from '../nodes.js';
import type { Conversion } from './conversion.js';

const TAKES_ANYTHING = /^(expect|console\.\w+|JSON\.stringify)$/;
const PLAIN_SPY = /^((jest|vi)\.fn|sinon\.(spy|stub|fake))\(\)$/;

export function cast(value: Code, type: Code | undefined): Code {
  return type ? code`(${value}) as ${type}` : value;
}

/** Formatters keep an `await` or a cast in parentheses beside an operator, also where it needs none. */
export function replaceRead({ edit }: Conversion, read: Node, value: Code): void {
  const parent = read.getParentOrThrow();
  const isOperand = Node.isBinaryExpression(parent) && parent.getOperatorToken().getText() !== '=';
  if (isOperand || /^(As|Satisfies|Spread|Conditional)/.test(parent.getKindName()))
    edit.replace(read, ['(', value, ')']);
  else edit.replaceExpression(read, value);
}

/** `req.json()` gave `any` or its type argument; `request.json()` takes none. */
export function keepJsonType(conversion: Conversion, call: CallExpression, bodyType: Code | undefined): void {
  const type = call.getTypeArguments()[0] ?? castAt(conversion, awaited(call), bodyType);
  if (!type) return;
  const [parent, plain] = [call.getParent(), code`${call.getExpression()}()`];
  if (Node.isAwaitExpression(parent)) replaceRead(conversion, parent, cast(['await ', plain], type));
  else replaceRead(conversion, call, code`${plain} as Promise<${type}>`);
}

/**
 * The type that the body must be cast to at an expression, if any: that of the variable it goes into, or else the one that
 * the old code took it for.
 */
export function castAt(conversion: Conversion, value: Node, bodyType: Code | undefined): Code | undefined {
  if (!bodyType || takesAnything(conversion, value)) return undefined;
  const parent = value.getParent();
  if (Node.isVariableDeclaration(parent)) return parent.getTypeNode() ?? bodyType;
  const isAssigned = Node.isBinaryExpression(parent) && parent.getOperatorToken().getText() === '=';
  const variable = isAssigned ? syntax.declarations(parent.getLeft())[0]?.getParent() : undefined;
  if (!Node.isVariableDeclaration(variable)) return bodyType;
  const [type, initial] = [variable.getTypeNode(), variable.getInitializer()?.getText()];
  if (type && /^(any|unknown)$/.test(type.getText())) return undefined;
  if (type && !type.getText().includes('\n')) return type;
  // Inside the function that declares it, a variable's type may have been narrowed.
  if (variable.getAncestors().includes(conversion.fn)) return bodyType;
  const isInferredLater = !type && /^(null|undefined|\[\])$/.test(initial ?? 'undefined');
  return isInferredLater ? undefined : code`typeof ${variable.getName()}`;
}

function takesAnything(conversion: Conversion, value: Node): boolean {
  const parent = value.getParentOrThrow();
  if (Node.isAsExpression(parent) || Node.isExpressionStatement(parent)) return true;
  if (Node.isParenthesizedExpression(parent)) return takesAnything(conversion, parent);
  if (Node.isPropertyAssignment(parent) || Node.isShorthandPropertyAssignment(parent)) {
    const object = parent.getParent();
    return Node.isCallExpression(object.getParent()) && takesAnything(conversion, object);
  }
  if (Node.isVariableDeclaration(parent)) {
    const isPlain = Node.isIdentifier(parent.getNameNode()) && !parent.getTypeNode();
    return isPlain && syntax.references(parent).every((use) => takesAnything(conversion, use));
  }
  if (!Node.isCallExpression(parent) || parent.getExpression() === value) return false;
  const callee = parent.getExpression();
  return (
    TAKES_ANYTHING.test(callee.getText()) || PLAIN_SPY.test(conversion.context.usages.definition(callee).getText())
  );
}

import { type Code, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Rewrite } from './rewrite.js';

const TAKES_ANYTHING = /^(expect|console\.\w+|JSON\.stringify)$/;
const PLAIN_SPY = /^((jest|vi)\.fn|sinon\.(spy|stub|fake))\(\)$/;

/**
 * The type that the body must be cast to at an expression, if any: that of the variable it goes into, or else the one that
 * the old code took it for.
 */
export function castAt(rewrite: Rewrite, value: Node, bodyType: Code | undefined): Code | undefined {
  if (!bodyType || takesAnything(rewrite, value)) return undefined;
  const parent = value.getParent();
  if (Node.isVariableDeclaration(parent)) return parent.getTypeNode() ?? bodyType;
  const isAssigned = Node.isBinaryExpression(parent) && parent.getOperatorToken().getText() === '=';
  const variable = isAssigned ? syntax.declarations(parent.getLeft())[0]?.getParent() : undefined;
  if (!Node.isVariableDeclaration(variable)) return bodyType;
  const [type, initial] = [variable.getTypeNode(), variable.getInitializer()?.getText()];
  if (type && /^(any|unknown)$/.test(type.getText())) return undefined;
  if (type && !type.getText().includes('\n')) return type;
  // Inside the function that declares it, a variable's type may have been narrowed.
  if (variable.getAncestors().includes(rewrite.fn)) return bodyType;
  const isInferredLater = !type && /^(null|undefined|\[\])$/.test(initial ?? 'undefined');
  return isInferredLater ? undefined : code`typeof ${variable.getName()}`;
}

function takesAnything(rewrite: Rewrite, value: Node): boolean {
  const parent = value.getParentOrThrow();
  if (Node.isAsExpression(parent) || Node.isExpressionStatement(parent)) return true;
  if (Node.isParenthesizedExpression(parent)) return takesAnything(rewrite, parent);
  if (Node.isPropertyAssignment(parent) || Node.isShorthandPropertyAssignment(parent)) {
    const object = parent.getParent();
    return Node.isCallExpression(object.getParent()) && takesAnything(rewrite, object);
  }
  if (Node.isVariableDeclaration(parent)) {
    const isPlain = Node.isIdentifier(parent.getNameNode()) && !parent.getTypeNode();
    return isPlain && syntax.references(parent).every((use) => takesAnything(rewrite, use));
  }
  if (!Node.isCallExpression(parent) || parent.getExpression() === value) return false;
  const callee = parent.getExpression();
  return TAKES_ANYTHING.test(callee.getText()) || PLAIN_SPY.test(rewrite.context.usages.definition(callee).getText());
}

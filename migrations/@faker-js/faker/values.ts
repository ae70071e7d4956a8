import { type Usages, syntax } from 'depmigrate';
import { Node, type Type } from 'ts-morph';

const PLAIN_TYPE = /^(\s*\|?\s*(number|string|boolean|bigint|Date|undefined|null))+$/;
/** Calls that give a number, string or date whoever's they are. */
const PLAIN_CALL =
  /^(Number|String|parseInt|parseFloat|Date\.\w+|Math\.\w+)$|\.(toDate|toISOString|toString|getTime|toLowerCase|toUpperCase)$|faker\w*\.(datatype\.number|number\.\w+|date\.\w+|(name|person)\.\w+Name)$/i;

/** Whether an argument is an object of options or a plain value. Undefined if that cannot be told. */
export function isOptionsObject(argument: Node, usages: Usages): boolean | undefined {
  const node = usages.definition(argument);
  if (Node.isObjectLiteralExpression(node)) return true;
  if (isPlain(node)) return false;
  const passed = Node.isParameterDeclaration(node) && !node.getTypeNode() ? usages.passedTo(node) : undefined;
  const given = passed?.map((value) => usages.definition(value));
  if (given?.length && given.every(isPlain)) return false;
  if (given?.length && given.every(Node.isObjectLiteralExpression)) return true;
  const type = argument.getType().getNonNullableType();
  const verdicts = new Set((type.isUnion() ? type.getUnionTypes() : [type]).map(isObjectType));
  return verdicts.size === 1 ? [...verdicts][0] : undefined;
}

/** Whether an expression shows by itself that it is no object of options. */
export function isPlain(node: Node): boolean {
  if (Node.isBinaryExpression(node)) return /^(\*\*|[-+*/%<>]|[<>=!]=+)$/.test(node.getOperatorToken().getText());
  if (Node.isNewExpression(node)) return node.getExpression().getText() === 'Date';
  if (Node.isCallExpression(node)) return PLAIN_CALL.test(node.getExpression().getText());
  if (Node.isPropertyAccessExpression(node)) return node.getName() === 'length';
  if (Node.isParameterDeclaration(node)) return PLAIN_TYPE.test(node.getTypeNode()?.getText() ?? '');
  return (
    Node.isLiteralExpression(node) ||
    Node.isTemplateExpression(node) ||
    Node.isPrefixUnaryExpression(node) ||
    Node.isArrayLiteralExpression(node) ||
    /^(true|false)$/.test(node.getText())
  );
}

function isObjectType(type: Type): boolean | undefined {
  if (type.isAny() || type.isUnknown() || type.isTypeParameter() || type.isNever()) return undefined;
  return type.isObject() && !type.isArray() && !type.isTuple() && type.getSymbol()?.getName() !== 'Date';
}

export function isNullish(node: Node): boolean {
  return /^(undefined|null|void 0)$/.test(syntax.inner(node).getText());
}

export function numberIn(node: Node | undefined): number | undefined {
  const text = node?.getText().replaceAll('_', '') ?? '';
  return /^-?\d*\.?\d+(e-?\d+)?$/.test(text) ? Number(text) : undefined;
}

/** Whether an expression can stand beside an operator without parentheses. */
export function isOperand(node: Node): boolean {
  return Node.isLeftHandSideExpression(node) || Node.isPrefixUnaryExpression(node) || Node.isLiteralExpression(node);
}

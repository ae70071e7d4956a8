import type { Usages } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import type { Step } from '../schema.js';

type Constant = string | number | boolean;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
};

/** Tests of a number, or of the length of a string or array. */
const BOUNDS: Record<string, (size: number, bound: number) => boolean> = {
  min: (size, bound) => size >= bound,
  gte: (size, bound) => size >= bound,
  gt: (size, bound) => size > bound,
  max: (size, bound) => size <= bound,
  lte: (size, bound) => size <= bound,
  lt: (size, bound) => size < bound,
  length: (size, bound) => size === bound,
  multipleOf: (size, bound) => size % bound === 0,
  nonempty: (size) => size > 0,
  positive: (size) => size > 0,
  nonnegative: (size) => size >= 0,
  negative: (size) => size < 0,
  nonpositive: (size) => size <= 0,
  int: Number.isInteger,
  safe: Number.isFinite,
  finite: Number.isFinite,
};

const TEXTS: Record<string, (text: string) => boolean> = {
  trim: (text) => text === text.trim(),
  toLowerCase: (text) => text === text.toLowerCase(),
  toUpperCase: (text) => text === text.toUpperCase(),
  url: (text) => URL.canParse(text),
  email: (text) => /^\w+([.+-]\w+)*@([a-z\d]+(-[a-z\d]+)*\.)+[a-z]{2,}$/i.test(text),
};

/** The value of a literal, or of arithmetic on literals. */
export function constantOf(usages: Usages, expression: Node | undefined, depth = 0): Constant | undefined {
  const node = expression && depth < 20 ? usages.definition(expression) : undefined;
  if (Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node) || Node.isNumericLiteral(node))
    return node.getLiteralValue();
  if (Node.isTrueLiteral(node) || Node.isFalseLiteral(node)) return node.getLiteralValue();
  if (Node.isPrefixUnaryExpression(node) && node.getOperatorToken() === SyntaxKind.MinusToken) {
    const operand = constantOf(usages, node.getOperand(), depth + 1);
    return typeof operand === 'number' ? -operand : undefined;
  }
  if (!Node.isBinaryExpression(node)) return undefined;
  const [a, b] = [node.getLeft(), node.getRight()].map((side) => constantOf(usages, side, depth + 1));
  const operate = ARITHMETIC[node.getOperatorToken().getText()];
  return typeof a === 'number' && typeof b === 'number' ? operate?.(a, b) : undefined;
}

/** Whether a value is sure to come through a check unchanged. */
export function passes(usages: Usages, { name, args }: Step, value: Node | undefined): boolean {
  const constant = constantOf(usages, value);
  if (Object.hasOwn(TEXTS, name)) return typeof constant === 'string' && TEXTS[name]!(constant);
  const isList = Node.isArrayLiteralExpression(value) && !value.getElements().some(Node.isSpreadElement);
  const size = isList ? value.getElements().length : typeof constant === 'string' ? constant.length : constant;
  if (typeof size !== 'number' || !Object.hasOwn(BOUNDS, name)) return false;
  return BOUNDS[name]!(size, Number(constantOf(usages, args[0])));
}

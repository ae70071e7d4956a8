import { Node } from 'ts-morph';
import { type Schema, describe, hasStep, itemsOf, propertyOf, shapeOf, valueOf } from '../schema.js';
import type { Zod } from '../zod.js';
import { constantOf } from './constants.js';

const MAX_DEPTH = 12;

/**
 * Whether a default is written for zod 4: as what a transform gives, of a type that the schema does not take. Parsing
 * such a default could only fail.
 */
export function isOutput(zod: Zod, schema: Schema, given: Node | undefined, depth = 0): boolean {
  const value = given && depth <= MAX_DEPTH ? zod.context.usages.definition(given) : undefined;
  if (!value) return false;
  const { factory, steps } = schema;
  const changesAt = steps.findIndex(({ name }) => name === 'transform' || name === 'pipe');
  const items = Node.isArrayLiteralExpression(value) ? value.getElements() : [];
  const arrayAt = steps.findLastIndex(({ name }) => name === 'array');
  const [type, taken] = [typeOf(zod, value), takenBy(zod, schema, depth)];
  if (changesAt > arrayAt && type && taken && !taken.includes(type)) return true;
  if (arrayAt >= 0 || factory.name === 'array') {
    const item = arrayAt >= 0 ? { factory, steps: steps.slice(0, arrayAt) } : describe(zod, factory.args[0]);
    return items.some((each) => isOutput(zod, item, each, depth + 1));
  }
  return [...shapeOf(zod, schema).fields].some(([key, field]) =>
    isOutput(zod, field, valueOf(propertyOf(value, key)), depth + 1),
  );
}

function typeOf(zod: Zod, value: Node): string | undefined {
  const constant = constantOf(zod, value);
  if (constant !== undefined) return typeof constant;
  if (Node.isArrayLiteralExpression(value)) return 'array';
  if (Node.isBigIntLiteral(value)) return 'bigint';
  if (Node.isNullLiteral(value)) return 'null';
  if (Node.isNewExpression(value) && value.getExpression().getText() === 'Date') return 'date';
  return Node.isObjectLiteralExpression(value) || Node.isNewExpression(value) ? 'object' : undefined;
}

/** The types of input that a schema takes. Undefined if it may take any. */
function takenBy(zod: Zod, schema: Schema, depth: number): string[] | undefined {
  const { name, args } = schema.factory;
  if (depth > MAX_DEPTH || hasStep(schema, 'or', 'catch', 'keyof') || propertyOf(args[0], 'coerce')) return undefined;
  const nulls = hasStep(schema, 'nullable', 'nullish') ? ['null'] : [];
  if (hasStep(schema, 'array')) return ['array', ...nulls];
  if (/^(string|number|boolean|bigint|date|array|null)$/.test(name)) return [name, ...nulls];
  if (/^(object|strictObject|record)$/.test(name)) return ['object', ...nulls];
  if (name === 'enum') return ['string', ...nulls];
  const literal = name === 'literal' ? constantOf(zod, args[0]) : undefined;
  if (literal !== undefined) return [typeof literal, ...nulls];
  const options = name === 'union' ? itemsOf(zod, args[0]).map((each) => takenBy(zod, each, depth + 1)) : [undefined];
  return options.every((each) => each !== undefined) ? [...options.flat(), ...nulls] : undefined;
}

import { type Usages, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { keysOf, propertyOf, valueAt } from '../literals.js';
import { type Schema, hasStep } from '../schema.js';
import { CHECKS } from '../vocabulary.js';
import { constantOf, passes } from './constants.js';

const SAME = /^(optional|nullable|nullish|describe|brand|readonly|default|prefault|catch|exclude|extract|required)$/;
const OBJECT_STEPS = /^(extend|merge|pick|omit|partial|strict|strip|passthrough)$/;
const PLAIN = /^(string|number|boolean|bigint|date|enum|nativeEnum|literal|any|unknown|null|undefined|instanceof)$/;

/**
 * Whether zod 3 is sure to have given a value back unchanged. An undefined `given` stands for a value of the right type
 * that cannot be seen.
 */
export function parsesToItself(usages: Usages, schema: Schema, given: Node | undefined): boolean {
  const value = given && usages.definition(given);
  for (const step of schema.steps.toReversed()) {
    if (value?.getText() === 'null' && /^null(able|ish)$/.test(step.name)) return true;
    if (value?.getText() === 'undefined' && /^(optional|nullish)$/.test(step.name)) return true;
    if (OBJECT_STEPS.test(step.name)) return fieldsKeep(usages, schema, value);
    if (!SAME.test(step.name) && !passes(usages, step, value)) return false;
  }
  const { name, args, parts } = schema;
  const [type, constant] = [name.replace('coerce.', ''), constantOf(usages, value)];
  if (/^(string|number|boolean|bigint)$/.test(type) && constant !== undefined) return typeof constant === type;
  if (name === 'object' || name === 'strictObject') return fieldsKeep(usages, schema, value);
  if (type !== name || propertyOf(args[0], 'coerce')) return type === 'date' && typeOf(usages, value) === 'date';
  if (name === 'array' || name === 'record')
    return parts.length > 0 && contentsOf(value).every((each) => parsesToItself(usages, parts.at(-1)!, each));
  if (name !== 'union') return PLAIN.test(name);
  // Some option must take the value as it is, and none before it may change it.
  const taker = parts.findIndex((part) => parsesToItself(usages, part, value));
  return taker >= 0 && parts.slice(0, taker).every(onlyTests);
}

/** Whether a value is what a transform gives, of a type that the schema does not take: a default written for zod 4. */
export function isOutput(usages: Usages, schema: Schema, given: Node | undefined): boolean {
  if (!given) return false;
  const value = usages.definition(given);
  const type = typeOf(usages, value);
  if (hasStep(schema, 'transform', 'pipe') && type && !mayTake(usages, schema, type)) return true;
  if (schema.name === 'array') return contentsOf(value).some((item) => isOutput(usages, schema.parts[0]!, item));
  return [...schema.fields].some(([key, field]) => isOutput(usages, field, valueAt(value, key)));
}

function contentsOf(value: Node | undefined): (Node | undefined)[] {
  if (Node.isObjectLiteralExpression(value)) return value.getProperties().map(syntax.valueOf);
  return Node.isArrayLiteralExpression(value) ? value.getElements() : [undefined];
}

function onlyTests({ name, steps }: Schema): boolean {
  const tests = [...CHECKS, 'optional', 'nullable', 'nullish', 'describe'];
  return PLAIN.test(name) && steps.every((step) => tests.includes(step.name));
}

function fieldsKeep(usages: Usages, { fields, isOpen }: Schema, value: Node | undefined): boolean {
  if (isOpen || !value || !keysOf(usages, value)?.every((key) => fields.has(key))) return false;
  return [...fields].every(([key, field]) => {
    if (valueAt(value, key)) return parsesToItself(usages, field, valueAt(value, key));
    const last = field.steps.findLast(({ name }) => name !== 'describe' && name !== 'nullable');
    return last?.name === 'optional' || last?.name === 'nullish';
  });
}

function typeOf(usages: Usages, value: Node | undefined): string | undefined {
  const constant = constantOf(usages, value);
  if (constant !== undefined) return typeof constant;
  if (Node.isArrayLiteralExpression(value)) return 'array';
  if (Node.isBigIntLiteral(value)) return 'bigint';
  if (Node.isNullLiteral(value)) return 'null';
  if (Node.isNewExpression(value)) return value.getExpression().getText() === 'Date' ? 'date' : 'object';
  return Node.isObjectLiteralExpression(value) ? 'object' : undefined;
}

function mayTake(usages: Usages, schema: Schema, type: string): boolean {
  const { name, args, parts } = schema;
  if (hasStep(schema, 'catch') || (type === 'null' && hasStep(schema, 'nullable', 'nullish'))) return true;
  if (/^(object|strictObject|record)$/.test(name)) return type === 'object';
  if (/^(string|number|boolean|bigint|date|array|null)$/.test(name))
    return type === name || !!propertyOf(args[0], 'coerce');
  if (name === 'enum') return type === 'string';
  if (name === 'literal') return (typeOf(usages, args[0]) ?? type) === type;
  return name !== 'union' || parts.some((part) => mayTake(usages, part, type));
}

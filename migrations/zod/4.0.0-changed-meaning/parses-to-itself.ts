import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { CHECKS, type Schema, describe, itemsOf, keysOf, propertyOf, shapeOf, valueOf } from '../schema.js';
import type { Zod } from '../zod.js';
import { constantOf, passes } from './constants.js';

const SAME = /^(optional|nullable|nullish|describe|brand|readonly|default|prefault|catch|exclude|extract|required)$/;
const OBJECT_STEPS = /^(extend|merge|pick|omit|partial|strict|strip|passthrough)$/;
const PLAIN = /^(string|number|boolean|bigint|date|enum|nativeEnum|literal|any|unknown|null|undefined|instanceof)$/;
const MAX_DEPTH = 12;

/**
 * Whether zod 3 is sure to have given a default back unchanged, which is all that zod 4 does with it. An undefined
 * `given` stands for a value of the right type that cannot be seen.
 */
export function parsesToItself(zod: Zod, schema: Schema, given: Node | undefined, depth = 0): boolean {
  const value = given && zod.context.usages.definition(given);
  const step = schema.steps.at(-1);
  if (depth > MAX_DEPTH) return false;
  if (!step) return factoryKeeps(zod, schema, value, depth);
  const inner = { ...schema, steps: schema.steps.slice(0, -1) };
  const { name } = step;
  if (value?.getText() === 'null' && /^null(able|ish)$/.test(name)) return true;
  if (value?.getText() === 'undefined' && /^(optional|nullish)$/.test(name)) return true;
  if (name === 'array') return itemsKeep(zod, inner, value, depth);
  if (name === 'keyof') return true;
  if (name === 'or') return optionsKeep(zod, [inner, describe(zod, step.args[0])], value, depth);
  if (OBJECT_STEPS.test(name)) return fieldsKeep(zod, schema, value, depth);
  const isKept =
    SAME.test(name) || ((CHECKS.includes(name) || /^(trim|to\w+Case)$/.test(name)) && passes(zod, step, value));
  return isKept && parsesToItself(zod, inner, value, depth);
}

function factoryKeeps(zod: Zod, schema: Schema, value: Node | undefined, depth: number): boolean {
  const { name, args } = schema.factory;
  const constant = constantOf(zod, value);
  const isCoerced = name.startsWith('coerce.') || propertyOf(args[0], 'coerce') !== undefined;
  const type = name.replace('coerce.', '');
  if (/^(string|number|boolean|bigint)$/.test(type) && constant !== undefined) return typeof constant === type;
  if (isCoerced) return type === 'date' && /^new Date\b/.test(value?.getText() ?? '');
  if (name === 'array') return itemsKeep(zod, describe(zod, args[0]), value, depth);
  if (name === 'union') return optionsKeep(zod, itemsOf(zod, args[0]), value, depth);
  if (name === 'object' || name === 'strictObject') return fieldsKeep(zod, schema, value, depth);
  if (name !== 'record') return PLAIN.test(name);
  const values = Node.isObjectLiteralExpression(value) ? value.getProperties().map(valueOf) : [undefined];
  return values.every((each) => parsesToItself(zod, describe(zod, args.at(-1)), each, depth + 1));
}

function itemsKeep(zod: Zod, item: Schema, value: Node | undefined, depth: number): boolean {
  const items = Node.isArrayLiteralExpression(value) ? value.getElements() : [undefined];
  return items.every((each) => parsesToItself(zod, item, each, depth + 1));
}

/** Some option must take the value as it is, and none may change it. */
function optionsKeep(zod: Zod, options: Schema[], value: Node | undefined, depth: number): boolean {
  const onlyTests = ({ factory, steps }: Schema): boolean =>
    PLAIN.test(factory.name) &&
    steps.every(({ name }) => CHECKS.includes(name) || /^(optional|nullable|nullish|describe)$/.test(name));
  const keeps = options.map((option) => parsesToItself(zod, option, value, depth + 1));
  return keeps.includes(true) && options.slice(0, keeps.indexOf(true)).every(onlyTests);
}

function fieldsKeep(zod: Zod, schema: Schema, value: Node | undefined, depth: number): boolean {
  const { fields, isOpen } = shapeOf(zod, schema);
  const keys = value && keysOf(zod, value);
  if (isOpen || !keys?.every((key) => fields.has(key))) return false;
  return [...fields].every(([key, field]) => {
    const given = valueOf(propertyOf(value, key));
    if (given) return parsesToItself(zod, field, syntax.inner(given), depth + 1);
    return /^(optional|nullish)$/.test(
      field.steps.findLast(({ name }) => !/^(describe|nullable)$/.test(name))?.name ?? '',
    );
  });
}

import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { type Schema, hasStep } from './schema.js';
import { OBJECTS } from './vocabulary.js';
import type { Zod } from './zod.js';

/** Every field that the project writes for an object schema. */
export function allFields(zod: Zod): { property: Node; value: Node; schema: Schema }[] {
  const propertiesOf = (shape: Node | undefined): Node[] => {
    const object = shape && zod.context.usages.definition(shape);
    return Node.isObjectLiteralExpression(object) ? object.getProperties() : [];
  };
  const calls = [...zod.calls(OBJECTS), ...zod.methods(['extend', 'augment'])];
  const properties = new Set(calls.flatMap(({ args }) => propertiesOf(args[0])));
  for (const property of properties)
    if (Node.isSpreadAssignment(property))
      for (const more of propertiesOf(property.getExpression())) properties.add(more);
  return [...properties].flatMap((property) => {
    const value = syntax.valueOf(property);
    return value ? { property, value, schema: zod.describe(value) } : [];
  });
}

/** Whether a schema takes `undefined` as it is, without being marked optional. */
export function takesUndefined({ name, args, steps, parts }: Schema): boolean {
  if (!steps.every((step) => /^(describe|nullable|readonly|brand)$/.test(step.name))) return false;
  if (name === 'union')
    return parts.some(takesUndefined) && !parts.some((part) => hasStep(part, 'optional', 'nullish', 'default'));
  return /^(any|unknown|undefined|void)$/.test(name) || (name === 'literal' && args[0]?.getText() === 'undefined');
}

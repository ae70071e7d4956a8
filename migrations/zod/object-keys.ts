import { Node } from 'ts-morph';
import { type Schema, describe, itemsOf, valueOf } from './schema.js';
import type { Zod } from './zod.js';

export interface Field {
  property: Node;
  value: Node;
  schema: Schema;
}

/** Every field that the project writes for an object schema. */
export function allFields(zod: Zod): Field[] {
  const calls = [
    ...zod.calls((name) => /^(object|strictObject|looseObject)$/.test(name)),
    ...zod.methods(['extend', 'augment']),
  ];
  const properties = new Set<Node>();
  const collect = (shape: Node | undefined): void => {
    const object = shape && zod.context.usages.definition(shape);
    for (const property of Node.isObjectLiteralExpression(object) ? object.getProperties() : []) {
      if (properties.has(property)) continue;
      properties.add(property);
      if (Node.isSpreadAssignment(property)) collect(property.getExpression());
    }
  };
  for (const { call } of calls) collect(call.getArguments()[0]);
  return [...properties].flatMap((property) => {
    const value = valueOf(property);
    return value ? [{ property, value, schema: describe(zod, value) }] : [];
  });
}

/** Whether a schema takes `undefined` as it is, without being marked optional. */
export function takesUndefined(zod: Zod, { factory, steps }: Schema, depth = 0): boolean {
  if (depth > 5 || !steps.every(({ name }) => /^(describe|nullable|readonly|brand|or)$/.test(name))) return false;
  const options = [
    ...(factory.name === 'union' ? itemsOf(zod, factory.args[0]) : []),
    ...steps.filter(({ name }) => name === 'or').map(({ args }) => describe(zod, args[0])),
  ];
  if (options.some((option) => option.steps.some(({ name }) => /^(optional|nullish|default)$/.test(name))))
    return false;
  return (
    /^(any|unknown|undefined|void)$/.test(factory.name) ||
    (factory.name === 'literal' && factory.args[0]?.getText() === 'undefined') ||
    options.some((option) => takesUndefined(zod, option, depth + 1))
  );
}

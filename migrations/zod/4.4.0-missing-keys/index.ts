import { defineMigration } from 'depmigrate';
import { allFields, takesUndefined } from '../object-keys.js';
import { type Schema, hasStep } from '../schema.js';
import { Zod } from '../zod.js';

export default defineMigration((context) => {
  const zod = new Zod(context);
  for (const { property, schema } of allFields(zod)) {
    const instead = remedyFor(zod, schema);
    if (instead)
      context.report(
        property,
        `From zod 4.4 an object without this key fails, though its schema takes undefined. If it may be missing, ${instead}.`,
      );
  }
});

function remedyFor(zod: Zod, schema: Schema): string | undefined {
  const { factory, steps } = schema;
  if (takesUndefined(zod, schema)) return 'add .optional()';
  if (hasStep(schema, 'optional', 'nullish', 'default', 'prefault', 'catch', 'array')) return undefined;
  if (factory.name === 'coerce.boolean') return 'add .default(false)';
  if (factory.name === 'custom' && factory.args.length === 0 && steps.length === 0) return 'add .optional()';
  const isTransformed = /^(any|unknown)$/.test(factory.name) && steps[0]?.name === 'transform';
  return isTransformed ? 'put .optional() before the transform' : undefined;
}

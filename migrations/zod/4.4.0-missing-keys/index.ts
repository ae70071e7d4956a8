import { defineMigration } from 'depmigrate';
import type { Node } from 'ts-morph';
import { isFunction } from '../../common/nodes.js';
import { allFields, takesUndefined } from '../object-keys.js';
import { REFINEMENTS, type Schema, hasStep } from '../schema.js';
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
  const isOpen = /^(any|unknown|custom)$/.test(factory.name) && steps.every(({ name }) => REFINEMENTS.includes(name));
  const checks = [...(factory.name === 'custom' ? [factory] : []), ...steps].map(({ args }) => args[0]);
  if (isOpen && checks.every((check) => !check || expectsNothing(zod.context.usages.definition(check))))
    return 'add .optional()';
  const isTransformed = /^(any|unknown)$/.test(factory.name) && steps[0]?.name === 'transform';
  return isTransformed ? 'put .optional() before the transform' : undefined;
}

/** Whether a check has a way out for a missing value, as in `(file) => !file || file.size < MAX`. */
function expectsNothing(check: Node): boolean {
  const name = isFunction(check) ? /^\w+$/.exec(check.getParameters()[0]?.getName() ?? '')?.[0] : undefined;
  const isMissing = `(!${name}\\b[\\w?.]*|${name} ===? (undefined|null)|typeof ${name} === .undefined.)`;
  const wayOut = `${isMissing}(\\s*\\|\\||\\)[\\s{]*return( true|;|\\s*\\n))|\\b${name}\\s+\\?[^]*:\\s+true\\b`;
  return name !== undefined && new RegExp(wayOut).test(check.getText());
}

import { syntax } from 'depmigrate';
import type { Node } from 'ts-morph';
import { allFields, takesUndefined } from '../object-keys.js';
import { type Schema, hasStep } from '../schema.js';
import { REFINEMENTS } from '../vocabulary.js';
import { type Zod, defineSteps } from '../zod.js';

const CHANGE = 'From zod 4.4 an object without this key fails, though its schema takes undefined.';

export default defineSteps((zod) => {
  for (const { property, schema } of allFields(zod)) {
    const remedy = remedyFor(zod, schema);
    if (remedy) zod.context.report(property, `${CHANGE} If it may be missing, ${remedy}.`);
  }
});

function remedyFor({ context: { usages } }: Zod, schema: Schema): string | undefined {
  const { name, steps } = schema;
  if (takesUndefined(schema)) return 'add .optional()';
  if (hasStep(schema, 'optional', 'nullish', 'default', 'prefault', 'catch')) return undefined;
  if (name === 'coerce.boolean') return 'add .default(false)';
  if (/^(any|unknown)$/.test(name) && steps[0]?.name === 'transform') return 'put .optional() before the transform';
  if (!/^(any|unknown|custom)$/.test(name) || !steps.every((step) => REFINEMENTS.includes(step.name))) return undefined;
  const checks = (name === 'custom' ? [schema, ...steps] : steps).flatMap(({ args }) => args[0] ?? []);
  return checks.map(usages.definition).every(expectsNothing) ? 'add .optional()' : undefined;
}

/** Whether a check has a way out for a missing value, as in `(file) => !file || file.size < MAX`. */
function expectsNothing(check: Node): boolean {
  const name = syntax.isFunction(check) ? /^\w+$/.exec(check.getParameters()[0]?.getName() ?? '')?.[0] : undefined;
  const isMissing = `(!${name}\\b[\\w?.]*|${name} ===? (undefined|null)|typeof ${name} === .undefined.)`;
  const wayOut = `${isMissing}(\\s*\\|\\||\\)[\\s{]*return( true|;|\\s*\\n))|\\b${name}\\s+\\?[^]*:\\s+true\\b`;
  return name !== undefined && new RegExp(wayOut).test(check.getText());
}

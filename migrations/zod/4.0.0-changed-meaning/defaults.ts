import { syntax } from 'depmigrate';
import { keysOf } from '../literals.js';
import { type Schema, hasStep, lastStep, stepsAfter } from '../schema.js';
import { type Zod, asMethodCall } from '../zod.js';
import { isOutput, parsesToItself } from './parse-value.js';

const FILLS = 'zod 3 left a missing value undefined here, and zod 4 fills in';

/** zod 3 parsed a default, and zod 4 gives it back as it is. */
export function keepDefaults(zod: Zod): void {
  const { usages, edit, report } = zod.context;
  for (const { name, call, args, receiver, certain } of zod
    .members(['default'])
    .flatMap((each) => asMethodCall(each) ?? [])) {
    // zod 3 never used a default that is made optional, so it may not even parse. The `optional` gets the finding.
    const steps = stepsAfter(call, ['optional', 'nullish', 'nullable', 'describe']);
    if (!args[0] || hasStep({ steps }, 'optional', 'nullish')) continue;
    const [schema, given] = [zod.describe(receiver), usages.definition(args[0])];
    const values = syntax.returnedBy(given).length > 0 ? syntax.returnedBy(given) : [given];
    if (values.every((value) => parsesToItself(usages, schema, value))) continue;
    if (values.some((value) => isOutput(usages, schema, value))) continue;
    if (certain) edit.rename(name, 'prefault');
    else report(name, 'If this is a zod schema, its default is no longer parsed. Use .prefault() to keep that.');
  }
}

/** A default now wins over `optional` and `partial`, and loses to `required`. */
export function reportFilledDefaults(zod: Zod): void {
  const { usages, report } = zod.context;
  const advice = (path: string): string =>
    `${FILLS} the default. Drop the default to keep that, or drop ${path} to use it.`;
  for (const { name, path, receiver } of zod
    .members(['optional', 'nullish'])
    .flatMap((each) => asMethodCall(each) ?? []))
    if (hasDefault(zod.describe(receiver))) report(name, advice(path));
  for (const { call, path, args } of zod.calls(['optional']))
    if (hasDefault(zod.describe(args[0]))) report(call, advice(path));
  for (const { name, path, args, receiver } of zod.methods(['partial', 'required'])) {
    const mask = args[0] && keysOf(usages, args[0]);
    const isFilled = (field: Schema): boolean => hasDefault(field) || (path === 'required' && hasStep(field, 'catch'));
    const fields = [...zod.describe(receiver).fields].filter(
      ([key, field]) => isFilled(field) && mask?.includes(key) !== false,
    );
    const keys = fields.map(([key]) => key).join(', ');
    if (keys && path === 'partial')
      report(
        name,
        `${FILLS} the defaults of ${keys}. If this describes a patch, make it from a schema without defaults.`,
      );
    else if (keys)
      report(name, `zod 3 still filled in ${keys} here, and zod 4 fails without. Pass required only the other keys.`);
  }
}

function hasDefault(schema: Schema): boolean {
  const last = lastStep(schema, 'default', 'prefault', 'optional', 'nullish', 'required');
  if (!last) return schema.name === 'union' && schema.parts.some(hasDefault);
  return last.name.endsWith('fault') && last.args[0]?.getText() !== 'undefined';
}

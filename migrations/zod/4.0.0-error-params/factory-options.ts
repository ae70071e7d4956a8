import { respell } from '../export-names.js';
import { propertyOf, removeProperties, valueAt } from '../literals.js';
import { factoryParams } from '../params.js';
import { chainEnd } from '../schema.js';
import { CHECKS_AND_TIDYING } from '../vocabulary.js';
import type { Zod } from '../zod.js';

const ADVICE = {
  description: 'zod 4 ignores description here. Call .describe() on the schema.',
  coerce: 'The types of zod 4 have no coerce option. Use z.coerce.',
};

/** `description` becomes `.describe()`, and `coerce: true` becomes `z.coerce`. */
export function rewriteFactoryOptions(zod: Zod): void {
  const { edit, values, report } = zod.context;
  const calls = factoryParams(zod);
  const done = calls.flatMap(({ path, call, params }) => {
    const [text, flag] = [valueAt(params, 'description'), valueAt(params, 'coerce')?.getText()];
    const keys = [...(text ? ['description'] : []), ...(flag === 'true' || flag === 'false' ? ['coerce'] : [])];
    if (text)
      edit.insertAfter(chainEnd(call, [...CHECKS_AND_TIDYING, 'strict', 'passthrough']), ['.describe(', text, ')']);
    if (flag === 'true' && !path.startsWith('coerce.')) respell(zod, call, `coerce.${path}`);
    const properties = keys.map((key) => propertyOf(params, key)!);
    removeProperties(edit, properties);
    return properties;
  });
  const all = calls.map(({ params }) => params);
  for (const [key, advice] of Object.entries(ADVICE))
    for (const property of values.option(all, key).properties) if (!done.includes(property)) report(property, advice);
}

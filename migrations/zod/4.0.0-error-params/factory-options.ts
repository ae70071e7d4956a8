import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { type Params, removeProperties } from '../params.js';
import { CHECKS, propertyOf, stepsAfter, valueOf } from '../schema.js';
import type { Zod } from '../zod.js';

const ADVICE = {
  description: 'zod 4 ignores description here. Call .describe() on the schema.',
  coerce: 'The types of zod 4 have no coerce option. Use z.coerce.',
};

/** `description` becomes `.describe()`, and `coerce: true` becomes `z.coerce`. */
export function rewriteFactoryOptions(zod: Zod, params: Params[]): void {
  const { edit, usages, report } = zod.context;
  const done = new Set<Node>();
  for (const { factory, call, argument } of params) {
    const [description, coerce] = ['description', 'coerce'].map((key) => propertyOf(argument, key));
    const [text, flag] = [valueOf(description), valueOf(coerce)?.getText()];
    const steps = stepsAfter(call);
    const last = steps.findIndex(
      ({ name }) => !CHECKS.includes(name) && !/^(strict|passthrough|trim|to\w+Case)$/.test(name),
    );
    if (text)
      edit.insertAfter(steps.slice(0, last < 0 ? undefined : last).at(-1)?.call ?? call, ['.describe(', text, ')']);
    const callee = syntax.inner(call.getExpression());
    if (flag === 'true' && !factory.startsWith('coerce.')) {
      if (Node.isPropertyAccessExpression(callee)) edit.insertAfter(callee.getExpression(), '.coerce');
      else edit.replace(callee, zod.refer(callee, `coerce.${factory}`));
    }
    const gone = [text && description, (flag === 'true' || flag === 'false') && coerce].filter(
      (property) => !!property,
    );
    removeProperties(edit, gone);
    for (const property of gone) done.add(property);
  }
  for (const [key, advice] of Object.entries(ADVICE)) {
    const { own, shared } = usages.traceOptions(
      params.map(({ argument }) => argument),
      key,
    );
    for (const property of [...own, ...shared].filter((other) => !done.has(other))) report(property, advice);
  }
}

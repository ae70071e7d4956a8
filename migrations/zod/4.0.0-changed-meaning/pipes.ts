import { isTypeScript } from '../../common/nodes.js';
import { CHECKS, REFINEMENTS, type Schema, describe, itemsOf } from '../schema.js';
import type { Zod } from '../zod.js';

const KEEP_TYPE = [...CHECKS, ...REFINEMENTS, 'trim', 'toLowerCase', 'toUpperCase', 'describe', 'default'];

/** What is piped into must now have the type of input that it is given, and that of a coercing schema is `unknown`. */
export function typePipedCoercions(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { call, receiver } of zod.methods(['pipe']).filter((method) => isTypeScript(method.call))) {
    const [target] = call.getArguments();
    const { factory, steps } = describe(zod, target);
    if (!target || !factory.call || !factory.name.startsWith('coerce.') || factory.call.getTypeArguments().length > 0)
      continue;
    const source = describe(zod, receiver);
    if (/^(any|unknown)$/.test(source.factory.name) && source.steps.length === 0) continue;
    const isInline = factory.call.getAncestors().includes(call);
    // With no method after it, the type argument is inferred.
    if (isInline && steps.length === 0) continue;
    const widens = steps.some(({ name }) => /^(optional|nullable|nullish|default|prefault|catch|or|array)$/.test(name));
    const types = isInline && !widens ? outputOf(zod, source) : undefined;
    if (types) edit.insertAfter(factory.call.getExpression(), `<${[...new Set(types)].join(' | ')}>`);
    else
      report(
        target,
        `pipe no longer takes a schema whose input is unknown. Give z.${factory.name} the type that is piped in, as in z.${factory.name}<string>().`,
      );
  }
}

/** The members of a schema's output type, where they are all primitive. */
function outputOf(zod: Zod, { factory, steps }: Schema, depth = 0): string[] | undefined {
  const options = [
    ...(factory.name === 'union' ? itemsOf(zod, factory.args[0]) : []),
    ...steps.filter(({ name }) => name === 'or').map(({ args }) => describe(zod, args[0])),
  ];
  const isPlain = steps.every(({ name }) => name === 'or' || KEEP_TYPE.includes(name));
  if (depth > 5 || !isPlain || !/^(string|number|boolean|bigint|union)$/.test(factory.name)) return undefined;
  const others = options.map((option) => outputOf(zod, option, depth + 1));
  if (!others.every((types) => types !== undefined)) return undefined;
  return [...(factory.name === 'union' ? [] : [factory.name]), ...others.flat()];
}

import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { allFields, takesUndefined } from '../object-keys.js';
import { isObject } from '../params.js';
import { type Schema, describe, itemsOf } from '../schema.js';
import { type Zod } from '../zod.js';
import { isTypeScript } from '../../common/nodes.js';

/** A record over a fixed set of keys now wants all of them. */
export function keepRecordsPartial(zod: Zod): void {
  const { report } = zod.context;
  for (const { call } of zod.calls((name) => name === 'record')) {
    const [key, value] = call.getArguments();
    const isFixed = key && value && !isObject(zod, value) ? hasFixedValues(zod, describe(zod, key)) : false;
    if (isFixed === undefined)
      report(
        key!,
        'If these keys are an enum or literals, z.record now requires each of them. Use z.partialRecord to keep them optional.',
      );
    else if (isFixed) zod.respell(call, 'partialRecord');
    else if (value && hasOwnMessage(describe(zod, key)))
      report(
        key!,
        'A key that fails now gives "Invalid key in record", with the code invalid_key. Its own message is in the issues of that issue.',
      );
  }
}

function hasOwnMessage({ steps }: Schema): boolean {
  return steps.some(({ name, args }) =>
    /^(superRefine|transform)$/.test(name) ? /\.addIssue\(/.test(args[0]?.getText() ?? '') : args.length > 1,
  );
}

function hasFixedValues(zod: Zod, { factory, steps }: Schema, depth = 0): boolean | undefined {
  if (steps.some(({ name }) => name === 'keyof')) return true;
  if (factory.name === '' || factory.name === 'lazy' || depth > 5) return undefined;
  const options = [
    ...(factory.name === 'union' ? itemsOf(zod, factory.args[0]) : []),
    ...steps.filter(({ name }) => name === 'or').map(({ args }) => describe(zod, args[0])),
  ].map((option) => hasFixedValues(zod, option, depth + 1));
  if (!/^(enum|nativeEnum|literal|union)$/.test(factory.name) || options.includes(false)) return false;
  return options.includes(undefined) ? undefined : true;
}

/** A key whose schema takes `undefined` could be left out. Now the type requires it, and from 4.4 parsing does too. */
export function keepKeysOptional(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { property, value, schema } of allFields(zod)) {
    if (isTypeScript(property) && transformsToUndefined(zod, schema))
      report(
        property,
        'This key is now required in the inferred type, though it may hold undefined. To keep it optional, add .optional() after the transform.',
      );
    if (!takesUndefined(zod, schema)) continue;
    if (Node.isShorthandPropertyAssignment(property)) edit.insertAfter(property, `: ${value.getText()}.optional()`);
    else if (Node.isLeftHandSideExpression(value)) edit.insertAfter(value, '.optional()');
    else edit.replace(value, ['(', value, ').optional()']);
  }
}

function transformsToUndefined(zod: Zod, { steps }: Schema): boolean {
  const last = steps.findLast(({ name }) => name !== 'describe');
  const [fn] = last?.name === 'transform' ? last.args : [];
  const results = fn ? syntax.returnedBy(zod.context.usages.definition(fn)) : [];
  return results.some((result) => /(^|[?:|] )undefined\b/.test(result.getText()));
}

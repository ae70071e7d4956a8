import { code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { respell } from '../export-names.js';
import { allFields, takesUndefined } from '../object-keys.js';
import { lacksKeySchema } from '../params.js';
import type { Schema } from '../schema.js';
import { PARSES } from '../vocabulary.js';
import type { Zod } from '../zod.js';

const ADVICE = {
  fixed:
    'If these keys are an enum or literals, z.record now requires each of them. Use z.partialRecord to keep them optional.',
  message:
    'A key that fails now gives "Invalid key in record", with the code invalid_key. Its own message is in the issues of that issue.',
  instance: 'z.record now takes only plain objects. Pass a copy, as in { ...value }.',
  required:
    'This key is now required in the inferred type, though it may hold undefined. To keep it optional, add .optional() after the transform.',
};

/** A record over a fixed set of keys now wants all of them. */
export function keepRecordsPartial(zod: Zod): void {
  const { report } = zod.context;
  for (const { call, args } of zod.calls(['record'])) {
    if (args.length < 2 || lacksKeySchema(zod, args)) continue;
    const key = zod.describe(args[0]);
    if (hasFixedValues(key) === undefined) report(args[0]!, ADVICE.fixed);
    else if (hasFixedValues(key)) respell(zod, call, 'partialRecord');
    else if (hasOwnMessage(key)) report(args[0]!, ADVICE.message);
  }
}

/** A record no longer takes an object with a prototype of its own, as `process.env` is. */
export function keepRecordInputs(zod: Zod): void {
  const { usages, edit, report } = zod.context;
  for (const { args, receiver } of zod.methods(PARSES)) {
    if (!args[0] || zod.describe(receiver).name !== 'record') continue;
    const input = usages.definition(args[0]);
    if (input.getText() === 'process.env') edit.replace(args[0], code`{ ...${args[0]} }`);
    else if (Node.isNewExpression(input)) report(args[0], ADVICE.instance);
  }
}

/** A key whose schema takes `undefined` could be left out. Now the type requires it, and from 4.4 parsing does too. */
export function keepKeysOptional(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { property, value, schema } of allFields(zod)) {
    if (syntax.isTypeScript(property) && transformsToUndefined(zod, schema)) report(property, ADVICE.required);
    if (!takesUndefined(schema)) continue;
    if (Node.isShorthandPropertyAssignment(property)) edit.insertAfter(property, `: ${value.getText()}.optional()`);
    else edit.replaceExpression(value, [value, '.optional()']);
  }
}

function hasOwnMessage({ steps }: Schema): boolean {
  return steps.some(({ name, args }) =>
    /^(superRefine|transform)$/.test(name) ? /\.addIssue\(/.test(args[0]?.getText() ?? '') : args.length > 1,
  );
}

/** Undefined if it cannot be told. */
function hasFixedValues({ name, parts }: Schema): boolean | undefined {
  if (name === '' || name === 'lazy') return undefined;
  if (name !== 'union') return /^(enum|nativeEnum|literal)$/.test(name);
  const options = parts.map(hasFixedValues);
  return !options.includes(false) && (options.includes(undefined) ? undefined : true);
}

function transformsToUndefined({ context: { usages, values } }: Zod, { steps }: Schema): boolean {
  const last = steps.findLast(({ name }) => name !== 'describe');
  const fn = last?.name === 'transform' && last.args[0] ? usages.definition(last.args[0]) : undefined;
  if (!syntax.isFunction(fn)) return false;
  const results = syntax.returnedBy(fn).flatMap(values.possible);
  const types =
    fn
      .getReturnTypeNode()
      ?.getText()
      .split(/\s*\|\s*/) ?? [];
  return [...types, ...results.map((result) => result.getText())].includes('undefined');
}

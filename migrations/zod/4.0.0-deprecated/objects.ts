import { Node } from 'ts-morph';
import { respell } from '../export-names.js';
import { type Schema, hasStep, lastStep } from '../schema.js';
import { REFINEMENTS } from '../vocabulary.js';
import type { MethodCall, Zod } from '../zod.js';

const MERGE_ADVICE =
  'merge is deprecated in favour of .extend(other.shape), which does not take over how the other schema treats unknown keys. Check that first.';

export function rewriteObjectMethods(zod: Zod): void {
  const { edit } = zod.context;
  for (const method of zod.methods(['merge'])) rewriteMerge(zod, method);
  for (const { name, path, call, args, receiver } of zod.methods(['strict', 'passthrough'])) {
    if (args.length > 0) continue;
    const tail = { file: call, start: receiver.getEnd(), end: call.getEnd() };
    const isCommented = /\/[/*]/.test(call.getSourceFile().getFullText().slice(tail.start, tail.end));
    if (Node.isCallExpression(receiver) && zod.exportAt(receiver.getExpression()) === 'object' && !isCommented) {
      respell(zod, receiver, path === 'strict' ? 'strictObject' : 'looseObject');
      edit.replace(tail, '');
    } else if (path === 'passthrough') edit.rename(name, 'loose');
  }
}

/** `merge` treats unknown keys as its argument does, and `extend` as its receiver does. */
function rewriteMerge(zod: Zod, { name, call, args: [other], receiver }: MethodCall): void {
  const { edit, report } = zod.context;
  const schemas = [receiver, other].map(zod.describe);
  const [own, wanted] = schemas.map((schema) => unknownKeysOf(zod, schema));
  if (!other || !wanted || schemas.some((schema) => hasStep(schema, ...REFINEMENTS, 'catchall')))
    return report(name, MERGE_ADVICE);
  edit.rename(name, 'extend');
  if (Node.isLeftHandSideExpression(other)) edit.insertAfter(other, '.shape');
  else edit.replace(other, ['(', other, ').shape']);
  if (own !== wanted) edit.insertAfter(call, `.${wanted}()`);
}

/** The method that stands for what an object does with keys that it does not know. Undefined if that cannot be told. */
function unknownKeysOf(zod: Zod, schema: Schema): string | undefined {
  const { name, args } =
    lastStep(schema, 'strict', 'strip', 'passthrough', 'loose', 'nonstrict', 'catchall', 'merge') ?? schema;
  if (name === 'merge') return unknownKeysOf(zod, zod.describe(args[0]));
  if (/^(passthrough|loose|looseObject|nonstrict)$/.test(name)) return 'loose';
  return { object: 'strip', strip: 'strip', strictObject: 'strict', strict: 'strict' }[name];
}

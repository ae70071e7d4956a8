import { Node } from 'ts-morph';
import { REFINEMENTS, describe, hasStep, unknownKeysOf } from '../schema.js';
import type { MethodCall, Zod } from '../zod.js';

export function rewriteObjectMethods(zod: Zod): void {
  const { edit } = zod.context;
  for (const method of zod.methods(['strict', 'passthrough', 'merge'])) {
    const { name, nameNode, call, receiver } = method;
    if (name === 'merge') rewriteMerge(zod, method);
    if (name === 'merge' || call.getArguments().length > 0) continue;
    const tail = { file: call, start: receiver.getEnd(), end: call.getEnd() };
    const isCommented = /\/[/*]/.test(call.getSourceFile().getFullText().slice(tail.start, tail.end));
    if (Node.isCallExpression(receiver) && zod.exportAt(receiver.getExpression()) === 'object' && !isCommented) {
      zod.respell(receiver, name === 'strict' ? 'strictObject' : 'looseObject');
      edit.replace(tail, '');
    } else if (name === 'passthrough') edit.rename(nameNode, 'loose');
  }
}

/** `merge` treats unknown keys as its argument does, and `extend` as its receiver does. */
function rewriteMerge(zod: Zod, { nameNode, call, receiver }: MethodCall): void {
  const { edit, report } = zod.context;
  const [other] = call.getArguments();
  const schemas = [describe(zod, receiver), describe(zod, other)];
  const [own, wanted] = schemas.map((schema) => unknownKeysOf(zod, schema));
  if (!other || !wanted || schemas.some((schema) => hasStep(schema, ...REFINEMENTS, 'catchall')))
    return report(
      nameNode,
      'merge is deprecated in favour of .extend(other.shape), which does not take over how the other schema treats unknown keys. Check that first.',
    );
  edit.rename(nameNode, 'extend');
  if (Node.isLeftHandSideExpression(other)) edit.insertAfter(other, '.shape');
  else edit.replace(other, ['(', other, ').shape']);
  if (own !== wanted) edit.insertAfter(call, `.${wanted}()`);
}

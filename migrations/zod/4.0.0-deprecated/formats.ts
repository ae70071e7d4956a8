import { Node, SyntaxKind } from 'ts-morph';
import { respell } from '../export-names.js';
import { instanceTestOf } from '../find-errors.js';
import { keysOf } from '../literals.js';
import { hasStep, stepsAfter } from '../schema.js';
import { STRING_FORMATS } from '../vocabulary.js';
import type { MethodCall, Zod } from '../zod.js';

const ISO = ['datetime', 'date', 'time', 'duration'];

/** `z.string().email()` becomes `z.email()`, where that checks the same things in the same order with the same messages. */
export function liftFormats(zod: Zod): void {
  const { edit, report } = zod.context;
  const isClassTested = zod.exports(['ZodString']).some(({ node }) => instanceTestOf(node));
  for (const method of zod.methods(STRING_FORMATS)) {
    const { name, path, call, receiver } = method;
    const factory = ISO.includes(path) ? `iso.${path}` : path;
    const obstacle = isClassTested
      ? 'that is no instanceof ZodString, which this project tests for'
      : obstacleTo(zod, method);
    if (obstacle) report(name, `The method ${path} is deprecated in favour of z.${factory}(), but ${obstacle}.`);
    if (obstacle || !Node.isCallExpression(receiver)) continue;
    respell(zod, receiver, factory);
    edit.replace({ file: call, start: receiver.getExpression().getEnd(), end: name.getEnd() }, '');
  }
}

function obstacleTo(zod: Zod, { name, call, args: [params], receiver }: MethodCall): string | undefined {
  if (!Node.isCallExpression(receiver) || zod.exportAt(receiver.getExpression()) !== 'string')
    return 'that would run before the steps in front of it. Use .pipe() to keep the order';
  const keys = params ? keysOf(zod.context.usages, params) : [];
  if (receiver.getArguments().length > 0 || !keys || keys.includes('message') || keys.includes('error'))
    return 'that has one message for both a wrong type and a wrong format';
  if (hasStep({ steps: stepsAfter(call) }, ...STRING_FORMATS)) return 'that cannot be followed by another format';
  if (/\/[/*]/.test(call.getSourceFile().getFullText().slice(receiver.getEnd(), name.getStart())))
    return 'a comment is in the way';
  const declared = call.getFirstAncestor(
    (node) => Node.isVariableDeclaration(node) || Node.isFunctionLikeDeclaration(node),
  );
  const type = declared?.getFirstChildByKind(SyntaxKind.TypeReference)?.getText() ?? '';
  return /\bZodString\b/.test(type) ? 'that is no ZodString, as this is declared to be' : undefined;
}

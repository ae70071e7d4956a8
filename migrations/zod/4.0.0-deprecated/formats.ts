import { Node, SyntaxKind } from 'ts-morph';
import { STRING_FORMATS, keysOf, stepsAfter } from '../schema.js';
import type { MethodCall, Zod } from '../zod.js';

const ISO = ['datetime', 'date', 'time', 'duration'];

/** `z.string().email()` becomes `z.email()`, where that checks the same things in the same order with the same messages. */
export function liftFormats(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const method of zod.methods(STRING_FORMATS)) {
    const { name, nameNode, call, receiver } = method;
    const path = ISO.includes(name) ? `iso.${name}` : name;
    const obstacle = obstacleTo(zod, method);
    if (obstacle) report(nameNode, `The method ${name} is deprecated in favour of z.${path}(), but ${obstacle}.`);
    if (obstacle || !Node.isCallExpression(receiver)) continue;
    zod.respell(receiver, path);
    edit.replace({ file: call, start: receiver.getExpression().getEnd(), end: nameNode.getEnd() }, '');
  }
}

function obstacleTo(zod: Zod, { call, receiver, nameNode }: MethodCall): string | undefined {
  const [params] = call.getArguments();
  const later = stepsAfter(call);
  if (!Node.isCallExpression(receiver) || zod.exportAt(receiver.getExpression()) !== 'string')
    return 'that would run before the steps in front of it. Use .pipe() to keep the order';
  if (
    receiver.getArguments().length > 0 ||
    (params && keysOf(zod, params)?.some((key) => /^(message|error)$/.test(key)) !== false)
  )
    return 'that has one message for both a wrong type and a wrong format';
  if (later.some(({ name }) => STRING_FORMATS.includes(name))) return 'that cannot be followed by another format';
  if (/\/[/*]/.test(call.getSourceFile().getFullText().slice(receiver.getEnd(), nameNode.getStart())))
    return 'a comment is in the way';
  const declared = call.getFirstAncestor(
    (node) => Node.isVariableDeclaration(node) || Node.isFunctionLikeDeclaration(node),
  );
  const isTyped = declared
    ?.getChildrenOfKind(SyntaxKind.TypeReference)
    .some((type) => /\bZodString\b/.test(type.getText()));
  return isTyped ? 'that is no ZodString, as this is declared to be' : undefined;
}

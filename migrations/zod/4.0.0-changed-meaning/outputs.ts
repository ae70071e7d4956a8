import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { traceErrors } from '../find-errors.js';
import { holderOf } from '../literals.js';
import { type Schema, chainEnd, hasStep, lastStep } from '../schema.js';
import type { Zod } from '../zod.js';

const WRAPPERS = ['optional', 'nullable', 'nullish', 'default', 'catch', 'transform'];

const ADVICE = {
  description: `A schema no longer inherits a description through ${WRAPPERS.join(', ')}. Call .describe() last, or unwrap the schema here.`,
  json: 'As JSON, a ZodError now has only a name and a message. To keep its form, send { issues: error.issues, name: error.name }.',
  thrown:
    'A ZodError that is made with new is no longer an instanceof Error. Throw new z.ZodRealError(issues), which is both.',
};

/** Reports where a description is read from a schema that has lost it, or from an unknown one if any schema has. */
export function reportDescriptions(zod: Zod): void {
  const isLost = (schema: Schema): boolean =>
    hasStep(schema, 'describe') && lastStep(schema, 'describe', ...WRAPPERS)!.name !== 'describe';
  const isAnyLost = (): boolean => zod.methods(WRAPPERS).some(({ call }) => isLost(zod.describe(chainEnd(call))));
  for (const { node, name } of zod.members(['description'])) {
    const schema = zod.describe(node.asKind(SyntaxKind.PropertyAccessExpression)?.getExpression());
    if (name && (schema.name ? isLost(schema) : isAnyLost())) zod.context.report(name, ADVICE.description);
  }
  // A trace does not go on through `Object.values(schema.shape)`.
  for (const { node, name } of zod.members(['shape'])) {
    const isListed = /^Object\.(values|entries)\(/.test(holderOf(node).getText());
    if (!name || !isListed || !/\.description\b/.test(node.getFirstAncestor(Node.isStatement)!.getText())) continue;
    const { fields, isOpen } = zod.describe(node);
    if (isOpen ? isAnyLost() : [...fields.values()].some(isLost)) zod.context.report(name, ADVICE.description);
  }
}

/** Reports a ZodError that is turned into JSON, or made and thrown. */
export function reportWholeErrors(zod: Zod): void {
  const { report } = zod.context;
  for (const { node, certain } of traceErrors(zod, [''])) {
    const holder = holderOf(node);
    const isSent = Node.isCallExpression(holder) && /\b(stringify|json|send)$/.test(holder.getExpression().getText());
    if (certain && isSent) report(node, ADVICE.json);
  }
  for (const { node } of zod.exports(['ZodError'])) {
    const made = node.getParentIfKind(SyntaxKind.NewExpression);
    if (made && Node.isThrowStatement(syntax.outer(made).getParent())) report(node, ADVICE.thrown);
  }
}

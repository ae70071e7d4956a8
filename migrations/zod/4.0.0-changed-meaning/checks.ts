import { code } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isAtLeast } from '../../common/versions.js';
import { factoryParams, freeName, hasBareCheck } from '../params.js';
import { describe, hasStep, propertyOf, stepsAfter, valueOf } from '../schema.js';
import { type MethodCall, type Zod } from '../zod.js';
import { isTypeScript } from '../../common/nodes.js';

export function keepChecks(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const method of zod.methods([
    'uuid',
    'safe',
    'base64url',
    'datetime',
    'nonempty',
    'refine',
    'max',
    'min',
    'lte',
    'gte',
  ])) {
    const { name, nameNode, call, receiver } = method;
    if (name === 'uuid') edit.rename(nameNode, 'guid');
    else if (
      name === 'safe' &&
      !hasStep(describe(zod, receiver), 'int') &&
      !stepsAfter(call).some((step) => step.name === 'int')
    ) {
      const [message] = call.getArguments();
      const rest = message ? [', ', message] : '';
      edit.replace(
        { file: call, start: nameNode.getStart(), end: call.getEnd() },
        code`min(Number.MIN_SAFE_INTEGER${rest}).max(Number.MAX_SAFE_INTEGER${rest})`,
      );
    } else {
      const advice = adviceFor(zod, method);
      if (advice) report(nameNode, advice);
    }
  }
  for (const { name, call } of zod.calls((each) => each === 'promise' || each === 'function')) {
    if (name === 'promise')
      report(
        call,
        'A schema with z.promise must now be parsed with parseAsync. Better, await the value and parse that.',
      );
    else if (
      !isAtLeast(zod.context.target, '4.1.0') &&
      Node.isPropertyAssignment((stepsAfter(call).at(-1)?.call ?? call).getParent())
    )
      report(
        call,
        'In zod 4.0 z.function() is no schema, so an object cannot hold it. Upgrade further, or use z.custom.',
      );
  }
  for (const { node } of zod.uses((name) => name === 'ZodError')) {
    if (Node.isThrowStatement(node.getParentIfKind(SyntaxKind.NewExpression)?.getParent()))
      report(
        node,
        'A ZodError that is made with new is no longer an instanceof Error. Throw new z.ZodRealError(issues), which is both.',
      );
  }
  keepMessagesOffChecks(zod);
}

function adviceFor(zod: Zod, { name, call, receiver }: MethodCall): string | undefined {
  const [first] = call.getArguments();
  if (name === 'base64url') return 'base64url no longer accepts = as padding. If padded values must pass, use a regex.';
  if (name === 'datetime' && valueOf(propertyOf(first, 'offset'))?.getText() === 'true')
    return 'An offset now needs its colon: +02:00 passes, and +0200 no longer does. If such values must pass, add the colon first.';
  if (
    name === 'nonempty' &&
    isTypeScript(call) &&
    (hasStep(describe(zod, receiver), 'array') || describe(zod, receiver).factory.name === 'array')
  )
    return 'The type of a nonempty array is now T[], not [T, ...T[]]. Where the first item is relied on, use z.tuple([item], item).';
  if (name === 'refine') {
    const isPredicate = first && zod.context.usages.definition(first).getFirstChildByKind(SyntaxKind.TypePredicate);
    return isPredicate && !isAtLeast(zod.context.target, '4.3.0')
      ? 'Before zod 4.3, a type predicate in refine does not narrow the type. Upgrade further, or add .pipe(z.custom<T>()).'
      : undefined;
  }
  return /Infinity|_INFINITY/.test(first?.getText() ?? '')
    ? 'z.number() no longer accepts Infinity. If it must pass, add .or(z.literal(Infinity)).'
    : undefined;
}

/** A factory's `message` was only for a wrong type. From 4.5 it also stands in for the checks that have none. */
function keepMessagesOffChecks(zod: Zod): void {
  for (const { factory, call, argument } of factoryParams(zod)) {
    const property = propertyOf(argument, 'message');
    const message = valueOf(property);
    const isReached =
      isAtLeast(zod.context.target, '4.5.0') && /^(coerce\.)?(string|number|bigint|array|set|object)$/.test(factory);
    if (!property || !message || !isReached || !hasBareCheck(stepsAfter(call))) continue;
    const issue = freeName('issue', message);
    zod.context.edit.replace(
      property,
      code`error: (${issue}) => (${issue}.code === 'invalid_type' ? ${message} : undefined)`,
    );
  }
}

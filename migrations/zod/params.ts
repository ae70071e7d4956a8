import { Node } from 'ts-morph';
import { stepsAfter } from './schema.js';
import { CHECKS, CHECKS_AND_TIDYING, words } from './vocabulary.js';
import type { Call, Zod } from './zod.js';

/** The factories whose params are their first, second and third argument. */
const BY_POSITION = [
  `any bigint boolean date nan never null number string symbol undefined unknown void coerce.bigint coerce.boolean
  coerce.date coerce.number coerce.string`,
  'array custom enum instanceof lazy literal nativeEnum nullable object optional promise set strictObject tuple union',
  'discriminatedUnion intersection map preprocess record',
].map(words);

/** The calls of factories that have params. */
export function factoryParams(zod: Zod): (Call & { params: Node })[] {
  return BY_POSITION.flatMap((names, position) =>
    zod.calls(names).flatMap((call) => {
      const params = call.args[call.path === 'record' && lacksKeySchema(zod, call.args) ? 1 : position];
      return params ? { ...call, params } : [];
    }),
  );
}

/** Whether the arguments of `z.record` start with the schema of the values. */
export function lacksKeySchema({ context }: Zod, args: Node[]): boolean {
  const endsInParams = args.length === 2 && Node.isObjectLiteralExpression(context.usages.definition(args[1]!));
  return !args.some(Node.isSpreadElement) && (args.length === 1 || endsInParams);
}

/** Whether one of the checks that follow a factory has no message of its own. */
export function hasBareCheck(call: Node): boolean {
  const takesValue = /^(min|max|length|size|regex|includes|startsWith|endsWith|gte?|lte?|multipleOf|step|refine)$/;
  return stepsAfter(call, [...CHECKS_AND_TIDYING, 'refine', 'describe']).some(
    ({ name, args }) => [...CHECKS, 'refine'].includes(name) && args.length < (takesValue.test(name) ? 2 : 1),
  );
}

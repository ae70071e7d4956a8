import type { Edit } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { CHECKS, type Step } from './schema.js';
import type { Zod } from './zod.js';

/** Which argument of each factory holds its params. */
const POSITIONS: Record<string, number> = Object.fromEntries(
  [
    'any bigint boolean date nan never null number string symbol undefined unknown void coerce.bigint coerce.boolean coerce.date coerce.number coerce.string',
    'array custom enum instanceof lazy literal nativeEnum nullable object optional promise set strictObject tuple union',
    'discriminatedUnion intersection map preprocess record',
  ].flatMap((names, position) => names.split(' ').map((name) => [name, position])),
);

/** The params of one call of a factory. */
export interface Params {
  factory: string;
  call: CallExpression;
  argument: Node;
}

export function factoryParams(zod: Zod): Params[] {
  return zod
    .calls((name) => Object.hasOwn(POSITIONS, name))
    .flatMap(({ name, call }) => {
      const args = call.getArguments();
      const isShort = name === 'record' && args.length === 2 && isObject(zod, args[1]!);
      const argument = args[isShort ? 1 : POSITIONS[name]!];
      return argument ? [{ factory: name, call, argument }] : [];
    });
}

export function isObject(zod: Zod, node: Node): boolean {
  return Node.isObjectLiteralExpression(zod.context.usages.definition(node));
}

/** Whether one of the checks that follow a factory has no message of its own. */
export function hasBareCheck(steps: Step[]): boolean {
  const takesValue = /^(min|max|length|size|regex|includes|startsWith|endsWith|gte?|lte?|multipleOf|step|refine)$/;
  const end = steps.findIndex(({ name }) => !CHECKS.includes(name) && !/^(refine|trim|to\w+Case|describe)$/.test(name));
  return steps
    .slice(0, end < 0 ? undefined : end)
    .some(
      ({ name, args }) => (CHECKS.includes(name) || name === 'refine') && args.length < (takesValue.test(name) ? 2 : 1),
    );
}

/** Removes properties of one object, and the object too if it is a last argument with nothing left in it. */
export function removeProperties(edit: Edit, properties: Node[]): void {
  const object = properties[0]?.getParentIfKind(SyntaxKind.ObjectLiteralExpression);
  const isLast = object && object.getParentIfKind(SyntaxKind.CallExpression)?.getArguments().at(-1) === object;
  if (isLast && object.getProperties().length === properties.length) edit.remove(object);
  else for (const property of properties) edit.remove(property);
}

/** A name for a new parameter that hides nothing in the code that it wraps. */
export function freeName(name: string, ...within: (Node | undefined)[]): string {
  const isUsed = within.some(
    (node) => node && !Node.isLiteralExpression(node) && new RegExp(`\\b${name}\\b`).test(node.getText()),
  );
  return isUsed ? freeName(`${name}_`, ...within) : name;
}

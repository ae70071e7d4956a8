import { syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { callOf } from '../common/nodes.js';
import type { Zod } from './zod.js';

export interface Step {
  name: string;
  args: Node[];
  call?: CallExpression;
}

/** How a schema is built, across constants, imports and the project's own functions. */
export interface Schema {
  /** The call of zod's that starts it. Its name is empty where the start cannot be seen. */
  factory: Step;
  /** The methods that follow. */
  steps: Step[];
}

export interface Shape {
  fields: Map<string, Schema>;
  /** There may be more fields than these. */
  isOpen: boolean;
}

export const STRING_FORMATS =
  'email url emoji uuid guid nanoid cuid cuid2 ulid base64 base64url jwt datetime date time duration ipv4 ipv6 cidrv4 cidrv6'.split(
    ' ',
  );
/** The methods that only test a value, and take a message last. */
export const CHECKS = [
  ...STRING_FORMATS,
  ...'ip cidr min max length size nonempty regex includes startsWith endsWith gt gte lt lte int positive negative nonpositive nonnegative multipleOf step finite safe'.split(
    ' ',
  ),
];
export const REFINEMENTS = ['refine', 'superRefine'];

const MAX_DEPTH = 60;

export function describe(zod: Zod, expression: Node | undefined, depth = 0): Schema {
  const unknown: Schema = { factory: { name: '', args: [] }, steps: [] };
  if (!expression || depth > MAX_DEPTH) return unknown;
  const { usages } = zod.context;
  const node = usages.definition(expression);
  if (Node.isPropertyAccessExpression(node))
    return shapeAt(zod, node.getExpression(), depth + 1)?.fields.get(node.getName()) ?? unknown;
  if (!Node.isCallExpression(node)) return unknown;
  const [callee, args] = [syntax.inner(node.getExpression()), node.getArguments()];
  const name = zod.exportAt(callee);
  if (name === 'optional' || name === 'nullable') return then(describe(zod, args[0], depth + 1), { name, args: [] });
  if (name) return { factory: { name, args, call: node }, steps: [] };
  const results = syntax.returnedBy(usages.definition(callee));
  if (results.length > 0) return results.length === 1 ? describe(zod, results[0], depth + 1) : unknown;
  if (!Node.isPropertyAccessExpression(callee)) return unknown;
  return then(describe(zod, callee.getExpression(), depth + 1), { name: callee.getName(), args, call: node });
}

function then({ factory, steps }: Schema, step: Step): Schema {
  return { factory, steps: [...steps, step] };
}

export function hasStep({ steps }: Schema, ...names: string[]): boolean {
  return steps.some(({ name }) => names.includes(name));
}

/** The methods that are chained onto a call where it is written. */
export function stepsAfter(call: Node): Required<Step>[] {
  const access = call.getParentIfKind(SyntaxKind.PropertyAccessExpression);
  const next = access && callOf(access);
  return next ? [{ name: access.getName(), args: next.getArguments(), call: next }, ...stepsAfter(next)] : [];
}

/** The fields of an object schema. */
export function shapeOf(zod: Zod, { factory, steps }: Schema, depth = 0): Shape {
  const isObject = /^(object|strictObject|looseObject)$/.test(factory.name);
  const shape = (isObject ? shapeAt(zod, factory.args[0], depth + 1) : undefined) ?? {
    fields: new Map(),
    isOpen: true,
  };
  for (const { name, args } of steps) {
    const mask = args[0] && keysOf(zod, args[0]);
    if (name === 'extend' || name === 'augment') add(shape, shapeAt(zod, args[0], depth + 1));
    else if (name === 'merge') add(shape, shapeOf(zod, describe(zod, args[0], depth + 1), depth + 1));
    else if (/^(pick|omit|partial|required)$/.test(name) && args[0] && !mask)
      return { fields: new Map(), isOpen: true };
    for (const [key, field] of shape.fields) {
      const isNamed = mask ? mask.includes(key) : true;
      if (name === (isNamed ? 'omit' : 'pick')) shape.fields.delete(key);
      else if (name === 'partial' && isNamed) shape.fields.set(key, then(field, { name: 'optional', args: [] }));
      else if (name === 'required' && isNamed) shape.fields.set(key, then(field, { name, args: [] }));
    }
  }
  return shape;
}

/** The fields of an object of schemas, or of `schema.shape`. */
function shapeAt(zod: Zod, expression: Node | undefined, depth: number): Shape | undefined {
  const node = expression && depth <= MAX_DEPTH ? zod.context.usages.definition(expression) : undefined;
  if (Node.isPropertyAccessExpression(node) && node.getName() === 'shape')
    return shapeOf(zod, describe(zod, node.getExpression(), depth + 1), depth + 1);
  if (!Node.isObjectLiteralExpression(node)) return undefined;
  const shape: Shape = { fields: new Map(), isOpen: false };
  for (const property of node.getProperties()) {
    const key = syntax.keyOf(property);
    if (key !== undefined) shape.fields.set(key, describe(zod, valueOf(property), depth + 1));
    else add(shape, Node.isSpreadAssignment(property) ? shapeAt(zod, property.getExpression(), depth + 1) : undefined);
  }
  return shape;
}

function add(shape: Shape, more: Shape | undefined): void {
  for (const [key, field] of more?.fields ?? []) shape.fields.set(key, field);
  shape.isOpen ||= more?.isOpen ?? true;
}

/** The keys of an object, if they can all be seen. */
export function keysOf(zod: Zod, object: Node): string[] | undefined {
  const node = zod.context.usages.definition(object);
  const keys = Node.isObjectLiteralExpression(node) ? node.getProperties().map(syntax.keyOf) : [undefined];
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** The schemas in an array of them, as a union takes it. */
export function itemsOf(zod: Zod, array: Node | undefined): Schema[] {
  const node = array && zod.context.usages.definition(array);
  return (Node.isArrayLiteralExpression(node) ? node.getElements() : [undefined]).map((item) => describe(zod, item));
}

export function valueOf(property: Node | undefined): Node | undefined {
  if (Node.isShorthandPropertyAssignment(property)) return property.getNameNode();
  return Node.isPropertyAssignment(property) ? property.getInitializer() : undefined;
}

/** The property of an object literal that has this key. */
export function propertyOf(object: Node | undefined, key: string): Node | undefined {
  return Node.isObjectLiteralExpression(object)
    ? object.getProperties().find((each) => syntax.keyOf(each) === key)
    : undefined;
}

/** What an object schema does with keys that it does not know. Undefined if that cannot be told. */
export function unknownKeysOf(zod: Zod, { factory, steps }: Schema): string | undefined {
  const step = steps.findLast(({ name }) => /^(strict|strip|passthrough|loose|nonstrict|catchall|merge)$/.test(name));
  if (step?.name === 'merge') return unknownKeysOf(zod, describe(zod, step.args[0]));
  const modes: Record<string, string> = { object: 'strip', strip: 'strip', strictObject: 'strict', strict: 'strict' };
  const name = step?.name ?? factory.name;
  return /^(passthrough|loose|looseObject|nonstrict)$/.test(name) ? 'loose' : modes[name];
}

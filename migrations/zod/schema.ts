import { syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { keysOf } from './literals.js';
import { OBJECTS } from './vocabulary.js';
import type { Zod } from './zod.js';

export interface Step {
  name: string;
  args: Node[];
  call?: CallExpression;
}

/** How a schema is built. It is itself the call of a factory, whose name is empty if it cannot be seen. */
export interface Schema extends Step {
  /** The methods that follow. */
  steps: Step[];
  /** An array's item, a union's options, and so on. `a.or(b)` and `a.array()` count as calls of those factories. */
  parts: Schema[];
  /** An object's fields, after all steps. */
  fields: ReadonlyMap<string, Schema>;
  /** There may be more fields than these. */
  isOpen: boolean;
}

type Shape = Pick<Schema, 'fields' | 'isOpen'>;

const OPEN: Shape = { fields: new Map(), isOpen: true };
const UNKNOWN: Schema = { name: '', args: [], steps: [], parts: [], ...OPEN };
const AS_FACTORY: Record<string, string> = { array: 'array', or: 'union', and: 'intersection', keyof: 'enum' };

/** Gives a function that reads a schema, across constants, imports and the project's own functions. */
export function createDescriber(zod: Zod): (expression: Node | undefined) => Schema {
  const known = new Map<Node, Schema>();
  const definition = (node: Node | undefined): Node | undefined => node && zod.context.usages.definition(node);

  function describe(expression: Node | undefined): Schema {
    const node = definition(expression);
    if (!node) return UNKNOWN;
    // A schema that holds itself is unknown there.
    if (!known.has(node)) known.set(node, UNKNOWN).set(node, read(node));
    return known.get(node)!;
  }

  function read(node: Node): Schema {
    if (Node.isObjectLiteralExpression(node)) return { ...UNKNOWN, ...join(node.getProperties().map(shapeOfProperty)) };
    if (Node.isPropertyAccessExpression(node)) {
      const owner = describe(node.getExpression());
      return node.getName() === 'shape' ? owner : (owner.fields.get(node.getName()) ?? UNKNOWN);
    }
    if (!Node.isCallExpression(node)) return UNKNOWN;
    const [callee, args] = [syntax.inner(node.getExpression()), node.getArguments()];
    const name = zod.exportAt(callee);
    if (name === 'optional' || name === 'nullable') return then(describe(args[0]), name);
    if (name) {
      const { fields, isOpen } = OBJECTS.includes(name) ? describe(args[0]) : OPEN;
      return { name, args, call: node, steps: [], parts: partsOf(name, args).map(describe), fields, isOpen };
    }
    const results = syntax.returnedBy(definition(callee)!);
    if (results.length > 0) return results.length === 1 ? describe(results[0]) : UNKNOWN;
    if (!Node.isPropertyAccessExpression(callee)) return UNKNOWN;
    const [receiver, step] = [describe(callee.getExpression()), { name: callee.getName(), args, call: node }];
    if (Object.hasOwn(AS_FACTORY, step.name))
      return { ...UNKNOWN, name: AS_FACTORY[step.name]!, parts: [receiver, ...args.map(describe)] };
    return { ...receiver, ...shapeAfter(receiver, step), steps: [...receiver.steps, step] };
  }

  function partsOf(factory: string, args: Node[]): (Node | undefined)[] {
    if (factory === 'array') return [args[0]];
    if (factory === 'record' || factory === 'intersection') return args.slice(0, 2);
    if (!/^(union|tuple|discriminatedUnion)$/.test(factory)) return [];
    const list = definition(args[factory === 'discriminatedUnion' ? 1 : 0]);
    return Node.isArrayLiteralExpression(list) ? list.getElements() : [undefined];
  }

  function shapeOfProperty(property: Node): Shape {
    const key = syntax.keyOf(property);
    if (key !== undefined) return { fields: new Map([[key, describe(syntax.valueOf(property))]]), isOpen: false };
    return Node.isSpreadAssignment(property) ? describe(property.getExpression()) : OPEN;
  }

  function shapeAfter({ fields, isOpen }: Shape, { name, args: [argument] }: Step): Shape {
    if (/^(extend|safeExtend|augment|merge)$/.test(name)) return join([{ fields, isOpen }, describe(argument)]);
    if (!/^(pick|omit|partial|required)$/.test(name)) return { fields, isOpen };
    const mask = argument ? keysOf(zod.context.usages, argument) : [...fields.keys()];
    if (!mask) return OPEN;
    const kept = [...fields].filter(([key]) => name !== (mask.includes(key) ? 'omit' : 'pick'));
    const changed = (field: Schema): Schema =>
      name === 'pick' ? field : then(field, name === 'partial' ? 'optional' : name);
    return { fields: new Map(kept.map(([key, field]) => [key, mask.includes(key) ? changed(field) : field])), isOpen };
  }

  return describe;
}

function join(shapes: Shape[]): Shape {
  return { fields: new Map(shapes.flatMap(({ fields }) => [...fields])), isOpen: shapes.some(({ isOpen }) => isOpen) };
}

function then(schema: Schema, name: string): Schema {
  return { ...schema, steps: [...schema.steps, { name, args: [] }] };
}

export function hasStep({ steps }: Pick<Schema, 'steps'>, ...names: string[]): boolean {
  return steps.some(({ name }) => names.includes(name));
}

/** The last of a schema's steps that has one of these names. */
export function lastStep({ steps }: Schema, ...names: string[]): Step | undefined {
  return steps.findLast(({ name }) => names.includes(name));
}

/** The methods that are chained onto a call where it is written; with `among`, up to the first that is none of those. */
export function stepsAfter(call: Node, among?: string[]): Required<Step>[] {
  const access = syntax.memberOf(call);
  const [name, next] = [access && syntax.keyOf(access), access && syntax.callOf(access)];
  if (!name || !next || among?.includes(name) === false) return [];
  return [{ name, args: next.getArguments(), call: next }, ...stepsAfter(next, among)];
}

/** The last call of such a chain. */
export function chainEnd(call: CallExpression, among?: string[]): CallExpression {
  return stepsAfter(call, among).at(-1)?.call ?? call;
}

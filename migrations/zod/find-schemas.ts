import type { Usage, Usages } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

const FACTORIES =
  `any array bigint boolean custom date discriminatedUnion enum function instanceof intersection lazy literal
  map nan nativeEnum never null nullable number object optional preprocess promise record set strictObject string symbol
  tuple undefined union unknown void ostring onumber oboolean effect transformer pipeline coerce.* late.object
  looseObject partialRecord ipv4 ipv6`.split(/\s+/);

const CLASSES =
  `ZodType ZodTypeAny ZodSchema Schema AnyZodObject SomeZodObject ZodObject ZodString ZodNumber ZodArray ZodEnum
  ZodNativeEnum ZodEffects ZodOptional ZodNullable ZodDefault ZodUnion ZodDiscriminatedUnion ZodRecord ZodMap ZodTuple
  ZodLazy ZodFunction ZodDate ZodBoolean ZodLiteral`.split(/\s+/);

/** The methods of a schema that give a schema. Following only these keeps a trace out of the data that is parsed. */
const BUILDERS = new Set(
  `optional nullable nullish array promise or and transform default prefault catch brand describe meta pipe readonly refine
  superRefine check unwrap removeDefault removeCatch innerType sourceType extend augment merge pick omit partial deepPartial
  required strict strip passthrough loose nonstrict catchall keyof setKey extract exclude rest args returns input output min max
  length size nonempty regex includes startsWith endsWith trim toLowerCase toUpperCase gt gte lt lte int positive negative
  nonpositive nonnegative multipleOf step finite safe email url emoji uuid guid nanoid cuid cuid2 ulid base64 base64url jwt
  datetime date time duration ip cidr ipv4 ipv6 cidrv4 cidrv6 openapi`.split(/\s+/),
);

const TO_NEXT_SCHEMA = [...[...BUILDERS].map((name) => `${name}()`), 'shape.*', 'element', 'options[]'];

/** The paths from zod's exports to a schema: a factory's result, or whatever has a schema's type. */
export const SCHEMA_STARTS = [...FACTORIES, ...CLASSES].map((name) => `${name}()`);

/** The expressions that are schemas, and those that may be. */
export interface Schemas {
  sure: Set<Node>;
  unsure: Set<Node>;
}

/** Grows the first schemas into all that are built from them. */
export function findSchemas(usages: Usages, starts: Usage[]): Schemas {
  const schemas: Schemas = { sure: new Set(), unsure: new Set() };
  const add = (node: Node, certain: boolean): boolean => {
    if (schemas.sure.has(node) || (!certain && schemas.unsure.has(node))) return false;
    schemas.unsure.delete(node);
    (certain ? schemas.sure : schemas.unsure).add(node);
    // A chain is read here, which spares a trace for each of its links.
    const access = node.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    const call = access && BUILDERS.has(access.getName()) ? access.getParent() : undefined;
    if (Node.isCallExpression(call) && call.getExpression() === access) add(call, certain);
    return true;
  };
  const addAll = (found: Usage[]): boolean =>
    found
      .filter(({ node }) => Node.isExpression(node))
      .map(({ node, certain }) => add(node, certain))
      .includes(true);
  for (let found = starts; addAll(found);) found = traceFrom(usages, schemas, TO_NEXT_SCHEMA);
  return schemas;
}

/** Where paths lead from these expressions. What only an unsure one leads to is not certain. */
export function traceFrom(usages: Usages, { sure, unsure }: Schemas, paths: string[]): Usage[] {
  const from = (nodes: Set<Node>): Usage[] => (nodes.size > 0 ? usages.trace(paths, { from: [...nodes] }) : []);
  const doubted = from(unsure).map((usage) => ({ ...usage, certain: false }));
  return [...new Map([...doubted, ...from(sure)].map((usage) => [usage.node, usage])).values()];
}

import type { Usage, Usages } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { callOf } from '../common/nodes.js';

const FACTORIES =
  `any array bigint boolean custom date discriminatedUnion enum function instanceof intersection lazy literal
  map nan nativeEnum never null nullable number object optional preprocess promise record set strictObject string symbol
  tuple undefined union unknown void ostring onumber oboolean effect transformer pipeline late.object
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

/** What is traced from each schema: any member, and the ways to the next schema. */
const FROM_SCHEMA = ['*', ...[...BUILDERS].map((name) => `${name}()`), 'shape.*', 'options[]'];

/** The paths from zod's exports to whatever has a schema's type. */
export const SCHEMA_TYPES = CLASSES.map((name) => `${name}()`);

export function isFactory(name: string): boolean {
  return name.startsWith('coerce.') || FACTORIES.includes(name);
}

/** An expression that holds a value, or only may. */
export type Start = Pick<Usage, 'node' | 'certain'>;

/** Grows the first schemas into all that are built from them, and gives each place where a member of one is read. */
export function findSchemaMembers(usages: Usages, starts: Start[]): Usage[] {
  const schemas = new Map<Node, Start>();
  const found = new Map<Node, Usage>();
  /** Gives what was not known yet. A chain is read here, which spares a trace for each of its links. */
  const add = ({ node, certain }: Start): Start[] => {
    const known = schemas.get(node);
    if (!Node.isExpression(node) || (known && (known.certain || !certain))) return [];
    schemas.set(node, { node, certain });
    const access = node.getParentIfKind(SyntaxKind.PropertyAccessExpression);
    const call = access && BUILDERS.has(access.getName()) ? callOf(access) : undefined;
    return [{ node, certain }, ...(call ? add({ node: call, certain }) : [])];
  };
  const follow = (from: Start[]): Start[] => {
    const reached = traceFrom(usages, from, FROM_SCHEMA);
    for (const usage of reached) if (!found.get(usage.node)?.certain) found.set(usage.node, usage);
    return reached.filter(({ path }) => path === 'element' || !isMember(path)).flatMap(add);
  };
  for (let fresh = starts.flatMap(add); fresh.length > 0;) {
    fresh = follow(fresh);
    // A place where schemas meet is certain only in a trace that starts from them all.
    if (fresh.length === 0 && [...found.values()].some(({ certain }) => !certain))
      fresh = follow([...schemas.values()]);
  }
  return [...found.values()].filter(({ path }) => isMember(path));
}

function isMember(path: string): boolean {
  return !/[.([]/.test(path);
}

/** Where paths lead from these expressions. What only a doubtful one leads to is not certain. */
export function traceFrom(usages: Usages, starts: Start[], paths: string[]): Usage[] {
  const from = (certain: boolean): Usage[] => {
    const nodes = starts.filter((start) => start.certain === certain).map(({ node }) => node);
    return nodes.length > 0 ? usages.trace(paths, { from: nodes }) : [];
  };
  const doubted = from(false).map((usage) => ({ ...usage, certain: false }));
  return [...new Map([...doubted, ...from(true)].map((usage) => [usage.node, usage])).values()];
}

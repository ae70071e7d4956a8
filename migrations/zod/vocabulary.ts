/** The words of a text, for long lists of names. */
export function words(text: string): string[] {
  return text.split(/\s+/);
}

export const OBJECTS = words('object strictObject looseObject');

/** The exports that give a schema. */
export const FACTORIES = words(`any array bigint boolean custom date discriminatedUnion enum function instanceof
  intersection lazy literal map nan nativeEnum never null nullable number object optional preprocess promise record set
  strictObject string symbol tuple undefined union unknown void ostring onumber oboolean effect transformer pipeline
  late.object looseObject partialRecord ipv4 ipv6 coerce.bigint coerce.boolean coerce.date coerce.number coerce.string`);

export const SCHEMA_TYPES = words(`ZodType ZodTypeAny ZodSchema Schema AnyZodObject SomeZodObject ZodObject ZodString
  ZodNumber ZodArray ZodEnum ZodNativeEnum ZodEffects ZodOptional ZodNullable ZodDefault ZodUnion ZodDiscriminatedUnion
  ZodRecord ZodMap ZodTuple ZodLazy ZodFunction ZodDate ZodBoolean ZodLiteral`);

export const STRING_FORMATS = words(`email url emoji uuid guid nanoid cuid cuid2 ulid base64 base64url jwt datetime date
  time duration ipv4 ipv6 cidrv4 cidrv6`);

/** The methods that only test a value, and take a message last. */
export const CHECKS = words(`ip cidr min max length size nonempty regex includes startsWith endsWith gt gte lt lte int
  positive negative nonpositive nonnegative multipleOf step finite safe`).concat(STRING_FORMATS);

/** The checks, and the methods that tidy a string. None of them changes the type. */
export const CHECKS_AND_TIDYING = [...CHECKS, 'trim', 'toLowerCase', 'toUpperCase'];

export const REFINEMENTS = words('refine superRefine check');

/** The methods of a schema that give a schema. */
export const BUILDERS = words(`optional nullable nullish array promise or and transform default prefault catch brand
  describe meta pipe readonly unwrap removeDefault removeCatch innerType sourceType extend safeExtend augment merge pick
  omit partial deepPartial required strict strip passthrough loose nonstrict catchall keyof setKey extract exclude rest
  args returns input output openapi`).concat(CHECKS_AND_TIDYING, REFINEMENTS);

export const SAFE_PARSES = words('safeParse safeParseAsync spa');
export const PARSES = ['parse', 'parseAsync', ...SAFE_PARSES];

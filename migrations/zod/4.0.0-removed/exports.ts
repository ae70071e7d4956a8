export const RENAMED_EXPORTS = {
  AnyZodObject: 'ZodObject',
  SomeZodObject: 'ZodObject',
  AnyZodTuple: 'ZodTuple',
  ZodNativeEnum: 'ZodEnum',
  ZodPipeline: 'ZodPipe',
  pipeline: 'pipe',
  SafeParseReturnType: 'ZodSafeParseResult',
  SafeParseSuccess: 'ZodSafeParseSuccess',
  SafeParseError: 'ZodSafeParseError',
  typeToFlattenedError: 'ZodFlattenedError',
  EnumLike: 'core.util.EnumLike',
  Primitive: 'core.util.Primitive',
  ZodIssueBase: 'core.$ZodIssueBase',
  ZodInvalidTypeIssue: 'core.$ZodIssueInvalidType',
  ZodTooBigIssue: 'core.$ZodIssueTooBig',
  ZodTooSmallIssue: 'core.$ZodIssueTooSmall',
  ZodInvalidStringIssue: 'core.$ZodIssueInvalidStringFormat',
  ZodNotMultipleOfIssue: 'core.$ZodIssueNotMultipleOf',
  ZodUnrecognizedKeysIssue: 'core.$ZodIssueUnrecognizedKeys',
  ZodInvalidUnionIssue: 'core.$ZodIssueInvalidUnion',
  ZodCustomIssue: 'core.$ZodIssueCustom',
  ZodInvalidEnumValueIssue: 'core.$ZodIssueInvalidValue',
  ZodInvalidLiteralIssue: 'core.$ZodIssueInvalidValue',
};

const DEFINITIONS = `Type String Number BigInt Boolean Date Symbol Undefined Null Any Unknown Never Void Array Object Union
  DiscriminatedUnion Intersection Tuple Record Map Set Function Lazy Literal Enum NativeEnum Promise Effects Optional Nullable
  Default Catch NaN Branded Pipeline Readonly`;

/** Each advice, with the exports that it is for. */
const GONE = {
  'A refined schema keeps its own class, and a transformed one is a ZodPipe. For any schema, use ZodType.':
    'ZodEffects ZodTransformer Effect RefinementEffect TransformEffect PreprocessEffect',
  'Use .transform(), .refine() or z.preprocess.': 'effect transformer',
  'A branded schema keeps its own class; its type is z.core.$ZodBranded.': 'ZodBranded',
  'Use a getter in the shape of z.object, or z.lazy.': 'late',
  'Return undefined from an error map to get the default message.': 'defaultErrorMap ErrorMapCtx',
  "Compare schema.def.type with a string such as 'object'.": 'ZodFirstPartyTypeKind',
  'Use z.core.$ZodRawIssue.': 'ZodIssueOptionalMessage',
  'Use z.core.$ZodIssue: no issue of this kind is raised any more.':
    'ZodInvalidUnionDiscriminatorIssue ZodInvalidArgumentsIssue ZodInvalidReturnTypeIssue ZodInvalidDateIssue ZodInvalidIntersectionTypesIssue ZodNotFiniteIssue',
  'Each factory has its own, such as z.core.$ZodStringParams; they take error.':
    'RawCreateParams ProcessedCreateParams CustomErrorParams',
  'Use z.core.ParseContext.': 'ParseParams ParseContext',
  'Use z.output or z.input of the schema.': `arrayOutputType objectOutputType objectInputType baseObjectOutputType baseObjectInputType
    OutputTypeOfTuple OutputTypeOfTupleWithRest InputTypeOfTuple InputTypeOfTupleWithRest OuterTypeOfFunction InnerTypeOfFunction RecordType`,
  'Look for its successor in z.core, where definitions and checks start with $.': [
    ...DEFINITIONS.split(/\s+/).map((name) => `Zod${name}Def`),
    'ZodStringCheck ZodNumberCheck ZodBigIntCheck ZodDateCheck StringValidation UnknownKeysParam ZodDiscriminatedUnionOption',
  ].join(' '),
  'It was internal to zod 3. Write your own, or import it from zod/v3.': `addIssueToContext makeIssue ParsePathComponent ParsePath
    EMPTY_PATH ParseInput ObjectPair ParseStatus ParseResult DIRTY OK SyncParseReturnType AsyncParseReturnType ParseReturnType
    isAborted isDirty isValid isAsync Scalars objectUtil ZodParsedType getParsedType datetimeRegex IpVersion ArrayCardinality
    ZodNonEmptyArray mergeTypes CatchallOutput CatchallInput PassthroughType deoptional noUnrecognized ZodUnionOptions
    ZodTupleItems AssertArray KeySchema ArrayKeys Indices EnumValues Values Writeable FilterEnum typecast Refinement
    SuperRefinement ZodOptionalType ZodNullableType DenormalizedError quotelessJson util.arrayToEnum util.getValidEnumValues
    util.objectValues util.objectKeys util.find util.isInteger util.flatten util.identity util.noUndefined`,
};

export const GONE_EXPORTS = new Map(
  Object.entries(GONE).flatMap(([advice, names]) => names.split(/\s+/).map((name) => [name, advice] as const)),
);

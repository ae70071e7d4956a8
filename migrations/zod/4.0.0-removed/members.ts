import { code, syntax } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';
import { isImportedAt, refer } from '../export-names.js';
import { words } from '../vocabulary.js';
import { type MethodCall, type Zod, asMethodCall } from '../zod.js';
import { rewriteAddress } from './addresses.js';

const RENAMED: Record<string, string> = {
  Enum: 'enum',
  Values: 'enum',
  // Despite its name, it kept unknown keys.
  nonstrict: 'passthrough',
  augment: 'extend',
  _type: '_output',
  keySchema: 'keyType',
  valueSchema: 'valueType',
  returns: 'output',
  strictImplement: 'implement',
};

const NO_WRAPPER = 'A refined schema is no longer wrapped, and a transformed one has its input schema as in.';
const FORMAT_TESTS = 'Datetime Date Time Duration Email URL Emoji UUID NANOID CUID CUID2 ULID IP CIDR Base64 Base64url';

const GONE: Record<string, string> = {
  deepPartial: 'Call .partial() on each nested object.',
  setKey: 'Use .extend({ key: schema }).',
  innerType: NO_WRAPPER,
  sourceType: NO_WRAPPER,
  refinement: 'Use .superRefine().',
  promise: 'Await the value and then parse it.',
  parameters: 'Use .def.input.',
  returnType: 'Use .def.output.',
  discriminator: 'Use .def.discriminator.',
  optionsMap: 'Search .options.',
  items: 'Use .def.items.',
  schema: 'Use .unwrap().',
  args: 'Use .input([...], z.unknown()).',
  ip: 'Use z.ipv4(), z.ipv6() or a union of them.',
  cidr: 'Use z.cidrv4(), z.cidrv6() or a union of them.',
  ...Object.fromEntries(words(FORMAT_TESTS).map((name) => [`is${name}`, 'Look at .format.'])),
};

/** What `_def` held under the same name and in the same form in both versions. */
const KEPT_IN_DEF = words(
  'innerType options left right items rest getter keyType valueType in out discriminator entries element',
);

const ADVICE = {
  def: 'What _def holds has changed: type stands for typeName, shape and defaultValue are no longer functions, and there are no effects. Check this against .def.',
  strict: "strict no longer takes a message. Use z.strictObject(shape, { error }), for the code 'unrecognized_keys'.",
  returns: 'For a function that gives a promise, pass the schema of its result here and use implementAsync.',
};

export function rewriteMembers(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const member of zod.members(Object.keys({ ...RENAMED, ...GONE }))) {
    const { name, path, certain } = member;
    const method = certain && asMethodCall(member);
    if (!name || (method && rewriteCall(zod, method))) continue;
    const subject = certain ? 'A schema' : 'If this is a zod schema, it';
    if (certain && RENAMED[path]) edit.rename(name, RENAMED[path]);
    else report(name, `${subject} no longer has ${path}. ${GONE[path] ?? `Use ${RENAMED[path]}.`}`);
  }
  for (const { node, name } of zod.members(['_def']))
    if (name && !KEPT_IN_DEF.includes(syntax.keyOf(syntax.outer(node).getParent()!) ?? '')) report(name, ADVICE.def);
  for (const { args } of zod.methods(['strict'])) if (args[0]) report(args[0], ADVICE.strict);
  for (const { name, args } of zod.methods(['returns']))
    if (zod.describe(args[0]).name === 'promise') report(name, ADVICE.returns);
}

function rewriteCall(zod: Zod, method: MethodCall): boolean {
  const { name, path, call } = method;
  if (path === 'ip' || path === 'cidr') return rewriteAddress(zod, method);
  if (path !== 'args' || !isImportedAt(zod, call)) return false;
  const start = call.getFirstChildByKindOrThrow(SyntaxKind.OpenParenToken).getEnd();
  const list = { file: call, start, end: call.getEnd() - 1 };
  // The old method let further arguments through.
  const input = code`input([${list}], ${refer(zod, call, 'unknown')}())`;
  zod.context.edit.replace({ file: call, start: name.getStart(), end: call.getEnd() }, input);
  return true;
}

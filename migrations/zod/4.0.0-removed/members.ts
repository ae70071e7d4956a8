import { type Code, code, syntax } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';
import { describe, stepsAfter } from '../schema.js';
import { type Member, type MethodCall, type Zod, isMethodCall } from '../zod.js';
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
  ...Object.fromEntries(FORMAT_TESTS.split(' ').map((name) => [`is${name}`, 'Look at .format.'])),
};

/** What `_def` held under the same name and in the same form in both versions. */
const KEPT_IN_DEF = [
  'innerType',
  'options',
  'left',
  'right',
  'items',
  'rest',
  'getter',
  'keyType',
  'valueType',
  'in',
  'out',
  'discriminator',
  'entries',
  'element',
];

export function rewriteMembers(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const member of zod.members([...Object.keys(RENAMED), ...Object.keys(GONE), '_def', 'strict'])) {
    const { name, nameNode, certain } = member;
    const lead = certain ? `A schema no longer has ${name}.` : `If this is a zod schema, it no longer has ${name}.`;
    if (name === '_def') reportInternals(zod, member);
    else if (name === 'strict') {
      const [message] = member.call?.getArguments() ?? [];
      if (message)
        report(
          message,
          "strict no longer takes a message. Use z.strictObject(shape, { error }), for the code 'unrecognized_keys'.",
        );
    } else if (Object.hasOwn(RENAMED, name) && !certain) report(nameNode, `${lead} Use ${RENAMED[name]}.`);
    else if (Object.hasOwn(RENAMED, name)) edit.rename(nameNode, RENAMED[name]!);
    else if (!isMethodCall(member) || !rewriteCall(zod, member)) report(nameNode, `${lead} ${GONE[name]}`);
    if (name === 'returns' && describe(zod, member.call?.getArguments()[0]).factory.name === 'promise')
      report(
        nameNode,
        'For a function that gives a promise, pass the schema of its result here and use implementAsync.',
      );
  }
}

function rewriteCall(zod: Zod, method: MethodCall): boolean {
  const { edit } = zod.context;
  const { name, nameNode, call } = method;
  if (name === 'ip' || name === 'cidr') return rewriteAddress(zod, method, stepsAfter(call));
  if (name !== 'args' || !zod.isImportedAt(call)) return false;
  // The old method let further arguments through.
  const start = call.getFirstChildByKindOrThrow(SyntaxKind.OpenParenToken).getEnd();
  const list: Code = { file: call, start, end: call.getEnd() - 1 };
  edit.replace(
    { file: call, start: nameNode.getStart(), end: call.getEnd() },
    code`input([${list}], ${zod.refer(call, 'unknown')}())`,
  );
  return true;
}

function reportInternals({ context }: Zod, { node, nameNode }: Member): void {
  const field = syntax.keyOf(syntax.outer(node).getParentOrThrow());
  if (!KEPT_IN_DEF.includes(field ?? ''))
    context.report(
      nameNode,
      'What _def holds has changed: type stands for typeName, shape and defaultValue are no longer functions, and there are no effects. Check this against .def.',
    );
}

import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { type Schema, hasStep } from '../schema.js';
import { CHECKS_AND_TIDYING, REFINEMENTS } from '../vocabulary.js';
import type { Zod } from '../zod.js';

const KEEP_TYPE = [...CHECKS_AND_TIDYING, ...REFINEMENTS, 'describe', 'default'];

/** A coercing schema's input type is now `unknown`. Where the project uses that type, this states the old one. */
export function keepInputTypes(zod: Zod): void {
  const { usages, edit } = zod.context;
  const asked = zod.exports(['input']).map(({ node }) => {
    const [type] = node.getParentIfKind(SyntaxKind.TypeReference)?.getTypeArguments() ?? [];
    return type?.asKind(SyntaxKind.TypeQuery)?.getExprName();
  });
  // A form's values have the input type of its resolver's schema.
  const forms = usages
    .trace('zodResolver()', { module: '@hookform/resolvers/zod' })
    .map(({ node, direct }) => (direct && Node.isCallExpression(node) ? node.getArguments()[0] : undefined));
  const schemas = new Set([...asked, ...forms].map(zod.describe));
  for (const { fields, parts } of schemas) for (const part of [...fields.values(), ...parts]) schemas.add(part);
  for (const [call, name] of new Map([...schemas].filter(isUntypedCoercion).map(({ call, name }) => [call!, name])))
    edit.insertAfter(call.getExpression(), `<${name === 'coerce.date' ? 'Date' : name.slice('coerce.'.length)}>`);
}

/** What is piped into must now have the type of input that it is given. */
export function typePipedCoercions(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { call, args, receiver } of zod.methods(['pipe'])) {
    const [source, target] = [zod.describe(receiver), zod.describe(args[0])];
    const coercion = (target.name === 'union' ? target.parts : [target]).find(isUntypedCoercion);
    if (!coercion || !syntax.isTypeScript(call)) continue;
    if (/^(any|unknown)$/.test(source.name) && source.steps.length === 0) continue;
    const isInline = coercion === target && target.call!.getAncestors().includes(call);
    // With no method after it, the type argument is inferred.
    if (isInline && target.steps.length === 0) continue;
    const widens = hasStep(target, 'optional', 'nullable', 'nullish', 'default', 'prefault', 'catch');
    const types = new Set(outputOf(source));
    const advice = `Give z.${coercion.name} the type that is piped in, as in z.${coercion.name}<string>().`;
    if (isInline && !widens && !types.has(undefined))
      edit.insertAfter(target.call!.getExpression(), `<${[...types].join(' | ')}>`);
    else report(args[0]!, `pipe no longer takes a schema whose input is unknown. ${advice}`);
  }
}

function isUntypedCoercion({ name, call }: Schema): boolean {
  return name.startsWith('coerce.') && syntax.isTypeScript(call!) && call!.getTypeArguments().length === 0;
}

/** The members of a schema's output type. One that is not primitive is undefined. */
function outputOf({ name, steps, parts }: Schema): (string | undefined)[] {
  if (!steps.every((step) => KEEP_TYPE.includes(step.name))) return [undefined];
  return name === 'union' ? parts.flatMap(outputOf) : [/^(string|number|boolean|bigint)$/.exec(name)?.[0]];
}

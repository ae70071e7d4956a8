import { syntax, versions } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { propertyOf } from '../literals.js';
import { factoryParams, hasBareCheck } from '../params.js';
import { PARSES } from '../vocabulary.js';
import type { Zod } from '../zod.js';

const ADVICE = {
  form: 'An error map now gets only the issue, with new codes and fields. ctx.data is issue.input, and for ctx.defaultError return undefined.',
  checks: "Before zod 4.5, a schema's error does not cover the checks that follow it. Pass it to each of them too.",
  parse: "An error map that is passed to parse no longer wins over a schema's own messages.",
  path: 'parse no longer takes a path. Put it before the path of each issue yourself.',
};

export function rewriteErrorMaps(zod: Zod): void {
  const { usages, values, report, target } = zod.context;
  const factories = new Map(factoryParams(zod).map(({ params, call }) => [params, call]));
  const parses = zod.methods(PARSES).flatMap(({ args }) => args[1] ?? []);
  const advice = `errorMap is now error. ${ADVICE.form}`;
  for (const property of usages.options([...factories.keys(), ...parses], 'errorMap', { advice })) {
    if (!rewriteMap(zod, property)) report(property, advice);
    const factory = factories.get(property.getParent()!);
    if (factory && !versions.isAtLeast(target, '4.5.0') && hasBareCheck(factory)) report(property, ADVICE.checks);
    if (parses.includes(property.getParent()!)) report(property, ADVICE.parse);
  }
  for (const property of values.option(parses, 'path').properties) report(property, ADVICE.path);
  const set = zod.calls(['setErrorMap']).flatMap(({ args }) => args);
  const typed = zod
    .exports(['ZodErrorMap'])
    .flatMap(({ node }) => node.getParent()?.getParentIfKind(SyntaxKind.VariableDeclaration) ?? []);
  for (const map of new Set([...set, ...typed].map(usages.definition)))
    if (syntax.isFunction(map) && map.getParameters()[1]) report(map.getParameters()[1]!, ADVICE.form);
}

/** Only a map that does not look at the issue means the same in both versions. */
function rewriteMap({ context: { usages, edit } }: Zod, property: Node): boolean {
  const value = syntax.valueOf(property);
  const fn = value && usages.definition(value);
  if (!syntax.isFunction(fn) || propertyOf(property.getParent(), 'error')) return false;
  const [issue, context] = fn.getParameters();
  if (fn.getParameters().some((parameter) => !Node.isIdentifier(parameter.getNameNode()))) return false;
  if (issue && (fn !== value || syntax.references(issue).length > 0 || issue.getTypeNode())) return false;
  const reads = (context ? syntax.references(context) : []).map((reference) => reference.getParentOrThrow());
  const data = reads.filter((read) => syntax.keyOf(read) === 'data');
  const defaults = reads.filter((read) => !data.includes(read)).map((read) => read.getParent()?.getParent() ?? read);
  if (!defaults.every((object) => /^\{\s*message:\s*[\w$]+\.defaultError,?\s*\}$/.test(object.getText()))) return false;
  edit.rename(property, 'error');
  for (const object of defaults) edit.replace(syntax.outer(object), 'undefined');
  for (const read of data) edit.replace(read, `${issue!.getName()}.input`);
  if (context) edit.remove(context);
  return true;
}

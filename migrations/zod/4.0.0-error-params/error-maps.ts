import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isFunction } from '../../common/nodes.js';
import { isAtLeast } from '../../common/versions.js';
import { type Params, hasBareCheck } from '../params.js';
import { propertyOf, stepsAfter, valueOf } from '../schema.js';
import { type Zod } from '../zod.js';

const NEW_FORM =
  'An error map now gets only the issue, with new codes and fields. ctx.data is issue.input, and for ctx.defaultError return undefined.';
const ADVICE = `errorMap is now error. ${NEW_FORM}`;

export function rewriteErrorMaps(zod: Zod, params: Params[]): void {
  const { usages, report, target } = zod.context;
  const parses = zod
    .methods(['parse', 'parseAsync', 'safeParse', 'safeParseAsync', 'spa'])
    .flatMap(({ call }) => call.getArguments()[1] ?? []);
  for (const property of usages.options([...params.map(({ argument }) => argument), ...parses], 'errorMap', {
    advice: ADVICE,
  })) {
    if (!rewrite(zod, property)) report(property, ADVICE);
    const object = property.getParent();
    const owner = params.find(({ argument }) => argument === object);
    if (owner && !isAtLeast(target, '4.5.0') && hasBareCheck(stepsAfter(owner.call)))
      report(
        property,
        "Before zod 4.5, a schema's error does not cover the checks that follow it. Pass it to each of them too.",
      );
    if (parses.includes(object!))
      report(property, "An error map that is passed to parse no longer wins over a schema's own messages.");
  }
  const { own, shared } = usages.traceOptions(parses, 'path');
  for (const property of [...own, ...shared])
    report(property, 'parse no longer takes a path. Put it before the path of each issue yourself.');
  const maps = [
    ...zod.calls((name) => name === 'setErrorMap').flatMap(({ call }) => call.getArguments()),
    ...zod
      .uses((name) => name === 'ZodErrorMap')
      .flatMap(({ node }) => node.getParent()?.getParentIfKind(SyntaxKind.VariableDeclaration) ?? []),
  ];
  for (const map of new Set(maps.map(usages.definition))) {
    const context = map.getChildrenOfKind(SyntaxKind.Parameter)[1];
    if (context) report(context, NEW_FORM);
  }
}

/** Only a map that does not look at the issue means the same in both versions. */
function rewrite(zod: Zod, property: Node): boolean {
  const { usages, edit } = zod.context;
  const value = valueOf(property);
  const fn = value ? usages.definition(value) : property;
  if (!isFunction(fn)) return false;
  const [issue, context] = fn.getParameters();
  const isInline = fn === value || fn === property;
  if (propertyOf(property.getParent(), 'error') || (issue && !isInline)) return false;
  if (fn.getParameters().some((parameter) => !Node.isIdentifier(parameter.getNameNode()))) return false;
  const reads = (context ? syntax.references(context) : []).map((reference) => reference.getParentOrThrow());
  const defaults = reads
    .filter((read) => syntax.keyOf(read) === 'defaultError')
    .map((read) => read.getParentOrThrow().getParentOrThrow());
  const data = reads.filter((read) => syntax.keyOf(read) === 'data');
  const isOnlyDefault = (object: Node): boolean =>
    /^\{\s*message:\s*[\w$]+\.defaultError,?\s*\}$/.test(object.getText());
  if (issue && (syntax.references(issue).length > 0 || issue.getTypeNode())) return false;
  if (defaults.length + data.length < reads.length || !defaults.every(isOnlyDefault)) return false;
  edit.rename(property, 'error');
  for (const object of defaults) edit.replace(syntax.outer(object), 'undefined');
  for (const read of data) edit.replace(read, `${issue!.getName()}.input`);
  if (context) edit.remove(context);
  return true;
}

import { type Code, code, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { propertyOf, removeProperties, valueAt } from '../literals.js';
import { factoryParams } from '../params.js';
import { words } from '../vocabulary.js';
import type { Zod } from '../zod.js';

const KEYS = ['required_error', 'invalid_type_error'];
const ADVICE =
  'zod 4 ignores required_error and invalid_type_error. Pass error: (issue) => (issue.input === undefined ? required : invalid).';
const NEVER_WRONG_TYPE = words(
  'literal union intersection custom instanceof any unknown lazy optional nullable preprocess coerce.date',
);

/** `required_error` and `invalid_type_error` become one `error` function that gives each where zod 3 did. */
export function rewriteTypeErrors(zod: Zod): void {
  const { usages, values, report } = zod.context;
  const calls = factoryParams(zod);
  const all = calls.map(({ params }) => params);
  const objects = new Set(
    KEYS.flatMap((key) => usages.options(all, key, { advice: ADVICE })).map((own) => own.getParent()!),
  );
  if (objects.size === 0) return;
  const uses = calls.flatMap(({ path, params }) =>
    KEYS.flatMap((key) => values.option(params, key).properties).map((property) => ({
      path,
      object: property.getParent(),
    })),
  );
  const isAnyMerged = all.some(
    (params) => /\.\.\./.test(params.getText()) && /_error|error\b|message/.test(params.getText()),
  );
  for (const object of objects) {
    const properties = KEYS.flatMap((key) => propertyOf(object, key) ?? []);
    const factories = uses.filter((use) => use.object === object).map(({ path }) => path);
    const isAlike = new Set(factories.map((factory) => JSON.stringify(wrongTypeTest(factory, '')))).size === 1;
    const isInline = all.includes(object);
    const hasSpread =
      Node.isSpreadAssignment(object.getParent()) || object.getFirstChildByKind(SyntaxKind.SpreadAssignment);
    const clashes =
      hasSpread || (!isInline && isAnyMerged) || propertyOf(object, 'errorMap') || propertyOf(object, 'error');
    if (!isAlike || clashes || !properties.every(canDefer)) report(properties[0]!, ADVICE);
    else rewriteObject(zod, object, { factory: factories[0]!, isInline });
  }
}

function canDefer(property: Node): boolean {
  const pauses = property.getFirstDescendant((node) => Node.isAwaitExpression(node) || Node.isYieldExpression(node));
  return syntax.valueOf(property) !== undefined && !pauses;
}

/** When zod 3 showed `invalid_type_error`, said of a zod 4 issue. For some schemas it never did. */
function wrongTypeTest(factory: string, issue: string): Code | undefined {
  if (NEVER_WRONG_TYPE.includes(factory)) return undefined;
  if (factory === 'enum') return code`typeof ${issue}.input !== 'string'`;
  if (factory === 'nativeEnum') return code`!['string', 'number'].includes(typeof ${issue}.input)`;
  if (factory === 'date') return code`!(${issue}.input instanceof Date)`;
  // A fraction that `.int()` refuses is an `invalid_type` in both versions.
  return code`${issue}.code === 'invalid_type'`;
}

function rewriteObject(zod: Zod, object: Node, { factory, isInline }: { factory: string; isInline: boolean }): void {
  const { edit, report } = zod.context;
  const present = KEYS.flatMap((key) => propertyOf(object, key) ?? []).sort((a, b) => a.getPos() - b.getPos());
  if (propertyOf(object, 'message')) return removeProperties(edit, present);
  const [required, invalid] = KEYS.map((key) => valueAt(object, key));
  const issue = syntax.freeName(object, 'issue');
  const isWrongType = invalid && wrongTypeTest(factory, issue);
  if (invalid && !isWrongType)
    report(
      object,
      `zod 3 never showed the invalid_type_error of z.${factory}, so it is dropped. To show it, pass it as error.`,
    );
  const branches: [Code, Node][] = [];
  if (required && !(isWrongType && required.getText() === invalid.getText()))
    branches.push([`${issue}.input === undefined`, required]);
  if (isWrongType) branches.push([required ? isWrongType : [`${issue}.input !== undefined && `, isWrongType], invalid]);
  const [first, second] = branches;
  if (!first) return removeProperties(edit, present);
  // Outside a call, nothing gives the parameter a type.
  const parameter = isInline || !syntax.isTypeScript(object) ? issue : `${issue}: { code?: string; input?: unknown }`;
  const oneLine = [branches.map(([test, message]) => [test, ' ? ', message, ' : ']), 'undefined'];
  const lines = second
    ? code`error: (${parameter}) =>\n  ${first[0]}\n    ? ${first[1]}\n    : ${second[0]}\n      ? ${second[1]}\n      : undefined`
    : code`error: (${parameter}) =>\n  ${oneLine}`;
  edit.replace(present[0]!, present[0]!.isFirstNodeOnLine() ? lines : code`error: (${parameter}) => (${oneLine})`);
  for (const property of present.slice(1)) edit.remove(property);
}

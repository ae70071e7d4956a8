import { type Code, code } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { type Params, freeName, removeProperties } from '../params.js';
import { propertyOf, valueOf } from '../schema.js';
import { type Zod } from '../zod.js';
import { isTypeScript } from '../../common/nodes.js';

const KEYS = ['required_error', 'invalid_type_error'];
const ADVICE =
  'zod 4 ignores required_error and invalid_type_error. Pass error: (issue) => (issue.input === undefined ? required : invalid).';

/** When zod 3 showed `invalid_type_error`, said of a zod 4 issue. For some schemas it never did. */
function wrongTypeTest(factory: string, issue: string): Code | undefined {
  if (
    /^(literal|union|intersection|custom|instanceof|any|unknown|lazy|optional|nullable|preprocess|coerce\.date)$/.test(
      factory,
    )
  )
    return undefined;
  if (factory === 'enum') return code`typeof ${issue}.input !== 'string'`;
  if (factory === 'nativeEnum') return code`!['string', 'number'].includes(typeof ${issue}.input)`;
  if (factory === 'date') return code`!(${issue}.input instanceof Date)`;
  // A fraction that `.int()` refuses is an `invalid_type` in both versions.
  return code`${issue}.code === 'invalid_type'`;
}

/** `required_error` and `invalid_type_error` become one `error` function that gives each where zod 3 did. */
export function rewriteTypeErrors(zod: Zod, params: Params[]): void {
  const { usages, report } = zod.context;
  const factories = new Map<Node, Set<string>>();
  const all = params.map(({ argument }) => argument);
  const own = KEYS.flatMap((key) => usages.options(all, key, { advice: ADVICE }));
  for (const factory of own.length > 0 ? new Set(params.map((each) => each.factory)) : []) {
    const given = params.filter((each) => each.factory === factory).map(({ argument }) => argument);
    for (const found of KEYS.map((key) => usages.traceOptions(given, key))) {
      for (const object of [...found.own, ...found.shared].map((property) => property.getParentOrThrow()))
        factories.set(object, new Set([...(factories.get(object) ?? []), factory]));
    }
  }
  for (const object of new Set(own.map((property) => property.getParentOrThrow()))) {
    const properties = KEYS.flatMap((key) => propertyOf(object, key) ?? []);
    const users = [...factories.get(object)!];
    const isAlike = new Set(users.map((factory) => JSON.stringify(wrongTypeTest(factory, '')))).size === 1;
    const isSpread =
      Node.isSpreadAssignment(object.getParent()) || object.getChildrenOfKind(SyntaxKind.SpreadAssignment).length > 0;
    const isLazy = properties.every((property) => valueOf(property) && !/\b(await|yield)\s/.test(codeOf(property)));
    const isMerged =
      !all.includes(object) &&
      all.some((argument) => /\.\.\./.test(argument.getText()) && /_error|error\b|message/.test(argument.getText()));
    if (!isAlike || isSpread || isMerged || !isLazy || propertyOf(object, 'errorMap') || propertyOf(object, 'error'))
      report(properties[0]!, ADVICE);
    else rewrite(zod, object, { factory: users[0]!, isInline: all.includes(object) });
  }
}

function codeOf(property: Node): string {
  return Node.isLiteralExpression(valueOf(property)) ? '' : property.getText();
}

function rewrite(
  { context: { edit, report } }: Zod,
  object: Node,
  { factory, isInline }: { factory: string; isInline: boolean },
): void {
  const properties = KEYS.map((key) => propertyOf(object, key));
  const present = properties.filter((property) => property !== undefined).sort((a, b) => a.getPos() - b.getPos());
  const [required, invalid] = properties.map(valueOf);
  const issue = freeName('issue', required, invalid);
  const isWrongType = invalid && wrongTypeTest(factory, issue);
  const isMissing = `${issue}.input === undefined`;
  if (propertyOf(object, 'message')) return removeProperties(edit, present);
  if (invalid && !isWrongType)
    report(
      object,
      `zod 3 never showed the invalid_type_error of z.${factory}, so it is dropped. To show it, pass it as error.`,
    );
  if (!required && !isWrongType) return removeProperties(edit, present);
  const branches: [Code, Node][] = [];
  if (required && isWrongType && required.getText() === invalid.getText()) branches.push([isWrongType, required]);
  else {
    if (required) branches.push([isMissing, required]);
    if (isWrongType)
      branches.push([required ? isWrongType : [`${issue}.input !== undefined && `, isWrongType], invalid]);
  }
  const [first, second] = branches as [[Code, Node], [Code, Node]?];
  // Outside a call, nothing gives the parameter a type.
  const parameter = isInline || !isTypeScript(object) ? issue : `${issue}: { code?: string; input?: unknown }`;
  const isOwnLine = present[0]!.isFirstNodeOnLine();
  const oneLine = [branches.map(([test, message]) => [test, ' ? ', message, ' : ']), 'undefined'];
  const lines = second
    ? code`error: (${parameter}) =>\n  ${first[0]}\n    ? ${first[1]}\n    : ${second[0]}\n      ? ${second[1]}\n      : undefined`
    : code`error: (${parameter}) =>\n  ${oneLine}`;
  edit.replace(present[0]!, isOwnLine ? lines : code`error: (${parameter}) => (${oneLine})`);
  for (const property of present.slice(1)) edit.remove(property);
}

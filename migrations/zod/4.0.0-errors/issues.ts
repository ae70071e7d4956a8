import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { traceErrors } from '../find-errors.js';
import { type Found, distinct } from '../find-schemas.js';
import { OLD_CODES, codeAdvice, codeOf, isWrittenIssue } from '../issue-forms.js';
import { propertyOf, valueAt } from '../literals.js';
import { words } from '../vocabulary.js';
import type { Call, Zod } from '../zod.js';

const OLD_FIELDS: Record<string, string> = {
  unionErrors: 'Use errors, which holds an array of issues for each option.',
  received: 'Parse with { reportInput: true } and look at input.',
  validation: 'Use format.',
  options: 'Use values.',
  type: 'Use origin.',
  argumentsError: 'The function throws that error itself.',
  returnTypeError: 'The function throws that error itself.',
};

const ISSUE_TYPES = words(`ZodIssue ZodIssueOptionalMessage ZodInvalidTypeIssue ZodInvalidUnionIssue
  ZodInvalidStringIssue ZodInvalidEnumValueIssue ZodTooSmallIssue ZodTooBigIssue`);

const OLD_MESSAGE = /^(Required|Invalid( (email|date|datetime|time|url|uuid|ip|cuid|ulid|base64))?)$/;
const MESSAGE_ADVICE =
  "If this is zod's default message, it has changed. Test the issue's code, or give the schema a message of its own.";

export function rewriteIssues(zod: Zod): void {
  const fields = ['', ...['code', 'message', ...Object.keys(OLD_FIELDS)].map((name) => `.${name}`)];
  const ofErrors = traceErrors(
    zod,
    fields.flatMap((field) => [`issues[]${field}`, `errors[]${field}`]),
  );
  const typed = zod.fromTypes(
    ISSUE_TYPES,
    fields.map((field) => `()${field}`),
  );
  // Many other errors have `errors` too, so a doubt about one is not carried on to its items.
  const reads = distinct([...ofErrors.filter(({ path, certain }) => certain || path.startsWith('issues')), ...typed]);
  for (const read of reads) rewriteRead(zod, read);
  rewriteCodeConstants(zod);
  rewriteContexts(
    zod,
    reads.filter((read) => read.certain && fieldOf(read) === '').map(({ node }) => node),
  );
}

/** Where paths lead from a parameter of the functions that these calls take first. */
export function traceParameter({ context: { usages } }: Zod, calls: Call[], index: number, paths: string[]): Found[] {
  const functions = calls.flatMap(({ args }) => args[0] ?? []).map(usages.definition);
  const from = functions.filter(syntax.isFunction).flatMap((fn) => fn.getParameters()[index] ?? []);
  return from.length > 0 ? usages.trace(paths, { from }) : [];
}

function fieldOf({ path }: Found): string {
  return /\.([a-z]\w*)$/i.exec(path)?.[1] ?? '';
}

function rewriteRead({ context: { edit, report } }: Zod, read: Found): void {
  const { node, name, certain } = read;
  const field = fieldOf(read);
  if (name && Object.hasOwn(OLD_FIELDS, field) && !isWrittenIssue(node.getParent()))
    report(
      name,
      `${certain ? 'An issue' : 'If this is an issue of zod, it'} no longer has ${field}. ${OLD_FIELDS[field]}`,
    );
  for (const literal of syntax.comparedWith(node)) {
    const text = literal.getLiteralText();
    if (field === 'message' && OLD_MESSAGE.test(text)) report(literal, MESSAGE_ADVICE);
    if (field !== 'code' || !Object.hasOwn(OLD_CODES, text)) continue;
    if (certain && text === 'invalid_string') edit.replace(literal, edit.quote(literal, 'invalid_format'));
    else report(literal, codeAdvice(text));
  }
}

function rewriteCodeConstants(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const found of zod.exports(Object.keys(OLD_CODES).map((code) => `ZodIssueCode.${code}`))) {
    const { node, name, certain } = found;
    const isCompared = Node.isBinaryExpression(node.getParent()) || Node.isCaseClause(node.getParent());
    if (name && certain && isCompared && fieldOf(found) === 'invalid_string') edit.rename(name, 'invalid_format');
    else if (name) report(name, codeAdvice(fieldOf(found)));
  }
}

/** The context of refinements and transforms: `ctx.path`, and the issues that are added through it. */
function rewriteContexts(zod: Zod, finishedIssues: Node[]): void {
  const { usages, edit, report } = zod.context;
  const calls = [...zod.methods(['superRefine', 'transform']), ...zod.calls(['preprocess'])];
  const typed = zod.fromTypes(['RefinementCtx'], ['().path', '().addIssue']);
  for (const { node, name, path, certain } of distinct([
    ...traceParameter(zod, calls, 1, ['path', 'addIssue']),
    ...typed,
  ])) {
    if (name && path.endsWith('path'))
      report(name, "The context no longer has a path. An added issue's path is already taken from the value in hand.");
    const given = path.endsWith('addIssue') && certain && syntax.callOf(node)?.getArguments()[0];
    if (!given) continue;
    // A finished issue is an interface, which the index signature of the new parameter refuses.
    if (finishedIssues.includes(given) && syntax.isTypeScript(given)) edit.replace(given, ['{ ...', given, ' }']);
    const issue = usages.definition(given);
    const [code, spelt, type] = [codeOf(issue), valueAt(issue, 'code'), propertyOf(issue, 'type')];
    if (type && /^too_(small|big)$/.test(code) && !propertyOf(issue, 'origin')) edit.rename(type, 'origin');
    if (Node.isStringLiteral(spelt) && Object.hasOwn(OLD_CODES, code)) report(spelt, codeAdvice(code));
  }
}

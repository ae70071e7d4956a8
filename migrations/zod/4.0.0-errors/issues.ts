import { type Usage, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import type { ZodErrors } from '../find-errors.js';
import { OLD_CODES, codeAdvice, codeOf, isWrittenIssue } from '../issue-forms.js';
import { propertyOf, valueOf } from '../schema.js';
import type { Zod } from '../zod.js';
import { callOf, isTypeScript } from '../../common/nodes.js';

const OLD_FIELDS: Record<string, string> = {
  unionErrors: 'Use errors, which holds an array of issues for each option.',
  received: 'Parse with { reportInput: true } and look at input.',
  validation: 'Use format.',
  options: 'Use values.',
  type: 'Use origin.',
  argumentsError: 'The function throws that error itself.',
  returnTypeError: 'The function throws that error itself.',
};

const ISSUE_TYPES = [
  'ZodIssue',
  'ZodIssueOptionalMessage',
  'ZodInvalidTypeIssue',
  'ZodInvalidUnionIssue',
  'ZodInvalidStringIssue',
  'ZodInvalidEnumValueIssue',
  'ZodTooSmallIssue',
  'ZodTooBigIssue',
];

/** Handles what the project reads from issues, and gives the expressions that are whole issues. */
export function rewriteIssueReads(zod: Zod, errors: ZodErrors): Set<Node> {
  const { edit, report } = zod.context;
  const fields = ['', '.code', '.message', ...Object.keys(OLD_FIELDS).map((name) => `.${name}`)];
  const found = [
    // Many other errors have `errors` too, so a doubt about one is not carried on to its items.
    ...errors
      .trace(['issues[]', 'errors[]'].flatMap((issue) => fields.map((field) => issue + field)))
      .filter(({ path, certain }) => certain || path.startsWith('issues')),
    ...zod.trace(ISSUE_TYPES.flatMap((type) => fields.map((field) => `${type}()${field}`))),
  ];
  // Of two routes to one place, the certain one counts.
  const reads = new Map(
    found.toSorted((a, b) => Number(a.certain) - Number(b.certain)).map((usage) => [usage.node, usage]),
  );
  const fieldOf = ({ path }: Usage): string => /\.([a-z]\w*)$/i.exec(path)?.[1] ?? '';
  for (const usage of reads.values()) {
    const field = fieldOf(usage);
    if (usage.name && Object.hasOwn(OLD_FIELDS, field) && !isWrittenIssue(usage.node.getParent()))
      report(
        usage.name,
        `${usage.certain ? 'An issue' : 'If this is an issue of zod, it'} no longer has ${field}. ${OLD_FIELDS[field]}`,
      );
    for (const literal of field === 'code' || field === 'message' ? syntax.comparedWith(usage.node) : []) {
      const text = literal.getLiteralText();
      if (
        field === 'message' &&
        /^(Required|Invalid( (email|date|datetime|time|url|uuid|ip|cuid|ulid|base64))?)$/.test(text)
      )
        report(
          literal,
          "If this is zod's default message, it has changed. Test the issue's code, or give the schema a message of its own.",
        );
      else if (field === 'code' && text === 'invalid_string' && usage.certain)
        edit.replace(literal, edit.quote(literal, 'invalid_format'));
      else if (field === 'code' && Object.hasOwn(OLD_CODES, text)) report(literal, codeAdvice(text));
    }
  }
  for (const { node, name, path, certain } of zod.uses((each) =>
    Object.hasOwn(OLD_CODES, each.replace(/^ZodIssueCode\./, '')),
  )) {
    const code = path.split('.')[1]!;
    const isCompared = Node.isBinaryExpression(node.getParent()) || Node.isCaseClause(node.getParent());
    if (name && certain && isCompared && code === 'invalid_string') edit.rename(name, 'invalid_format');
    else if (name) report(name, codeAdvice(code));
  }
  return new Set(found.filter((usage) => usage.certain && fieldOf(usage) === '').map(({ node }) => node));
}

/** Handles the context of refinements and transforms: `ctx.path`, and the issues that are added through it. */
export function rewriteAddedIssues(zod: Zod, issues: Set<Node>): void {
  const { usages, edit, report } = zod.context;
  const contexts = [...zod.methods(['superRefine', 'transform']), ...zod.calls((name) => name === 'preprocess')]
    .flatMap(({ call }) => call.getArguments().slice(0, 1))
    .flatMap((fn) => usages.definition(fn).getChildrenOfKind(SyntaxKind.Parameter)[1] ?? []);
  const members = [
    ...(contexts.length > 0 ? usages.trace(['path', 'addIssue'], { from: contexts }) : []),
    ...zod.trace(['RefinementCtx().path', 'RefinementCtx().addIssue']),
  ];
  for (const { node, name, path, certain } of new Map(members.map((usage) => [usage.node, usage])).values()) {
    if (name && path.endsWith('path'))
      report(name, "The context no longer has a path. An added issue's path is already taken from the value in hand.");
    const given = path.endsWith('addIssue') && certain ? callOf(node)?.getArguments()[0] : undefined;
    if (!given) continue;
    // A finished issue is an interface, which the index signature of the new parameter refuses.
    if (issues.has(given) && isTypeScript(given)) edit.replace(given, ['{ ...', given, ' }']);
    const issue = usages.definition(given);
    const codeNode = valueOf(propertyOf(issue, 'code'));
    const code = codeOf(issue);
    const type = propertyOf(issue, 'type');
    if (type && /^too_(small|big)$/.test(code) && !propertyOf(issue, 'origin')) edit.rename(type, 'origin');
    if (Node.isStringLiteral(codeNode) && Object.hasOwn(OLD_CODES, code)) report(codeNode, codeAdvice(code));
  }
}

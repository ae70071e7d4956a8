import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { accessOn } from '../nodes.js';

const READ_ONLY = "req.query is read-only now. Set it with Object.defineProperty(req, 'query', { value }).";
const LOST =
  'req.query is now parsed anew at each read, so a change to it is lost. Keep the changed values in a variable or in res.locals.';
const PINNED = /defineProperty\(\s*[\w.]+,\s*['"]query['"]/;
const DEFINE = {
  from: '$req.query = $value',
  to: "Object.defineProperty($req, 'query', { value: $value, writable: true, configurable: true, enumerable: true })",
};

/** `req.query` is now a getter that parses the URL anew each time. */
export function migrateQueryWrites(handlers: Handlers): void {
  const { rewrite, report, filesWith } = handlers.context;
  const isPinned = filesWith('defineProperty').some((file) => PINNED.test(file.getFullText()));
  for (const { node, certain, direct } of handlers.trace('request', ['query'])) {
    if (direct && syntax.isWritten(node) && !Node.isIdentifier(node)) {
      const assignment = syntax.outer(node).getParentOrThrow();
      const canDefine = certain && Node.isExpressionStatement(assignment.getParent());
      if (!isMadeWritable(node) && (!canDefine || rewrite(assignment, DEFINE) === undefined)) report(node, READ_ONLY);
    } else if (!isPinned && isChanged(node) && (!Node.isIdentifier(node) || isReadAgain(node))) report(node, LOST);
  }
  for (const { node } of isPinned ? [] : handlers.trace('request', ['']))
    if (maySetQuery(handlers.context, node)) report(node, `This may assign the query. ${READ_ONLY}`);
}

/** What `Object.assign(target, …)` copies into it. */
function mergedInto(target: Node): Node[] {
  const call = syntax.outer(target).getParent();
  const isMerge = Node.isCallExpression(call) && call.getExpression().getText() === 'Object.assign';
  return isMerge && call.getArguments()[0] === syntax.outer(target) ? call.getArguments().slice(1) : [];
}

function isChanged(query: Node): boolean {
  const member = accessOn(query);
  return member
    ? syntax.isWritten(member) || Node.isDeleteExpression(member.getParent())
    : mergedInto(query).length > 0;
}

/** For `req[part] = …` and `Object.assign(req, parts)`. A name that is out of sight counts if the file speaks of the query. */
function maySetQuery({ values }: MigrationContext, request: Node): boolean {
  const isNamed = (): boolean => /['"]query['"]|[^.\w]query\??[:,]/.test(request.getSourceFile().getFullText());
  const access = accessOn(request);
  if (Node.isElementAccessExpression(access) && syntax.isWritten(access) && !syntax.keyOf(access)) {
    const keys = values.possible(access.getArgumentExpressionOrThrow()).map(syntax.stringOf);
    return keys.includes('query') || (keys.includes(undefined) && isNamed());
  }
  const { properties, isKnown } = values.option(mergedInto(request), 'query');
  return properties.length > 0 || (!isKnown && isNamed());
}

/** A change to a variable that holds the query lasts, unless the query is then taken from the request again. */
function isReadAgain(node: Node): boolean {
  const end = syntax.declarations(node)[0]?.getFirstAncestor(Node.isBlock)?.getEnd() ?? 0;
  return /\.query\b|\bnext\(\)/.test(node.getSourceFile().getFullText().slice(node.getEnd(), end));
}

/** Whether an earlier statement of the same block has put a writable property in the getter's place. */
function isMadeWritable(query: Node): boolean {
  const earlier = query.getFirstAncestor(Node.isExpressionStatement)?.getPreviousSiblings() ?? [];
  return earlier.some((statement) => PINNED.test(statement.getText()) && /\bwritable: true/.test(statement.getText()));
}

import { type MigrationContext, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { Handlers } from '../handlers.js';
import { stringOf } from '../../common/nodes.js';
import { type Member, pathOf } from '../routers.js';
import { UNKNOWN, asRegExp, convertPath, isNewPath } from './convert-path.js';
import { RouteParameters } from './parameters.js';
import { type PathText, pathTexts, writePaths } from './path-text.js';
import { untracedRoutes } from './untraced.js';

const NUMBERS = ['0', '1', '2', '3'];

export default defineMigration((context) => {
  const handlers = new Handlers(context);
  const settled = new Set<Node>();
  let hasWildcards = false;
  for (const route of [...handlers.members, ...untracedRoutes(context, handlers.members)]) {
    const argument = pathOf(route);
    if (!argument) continue;
    const texts = pathTexts(context, argument);
    const parameters = (): RouteParameters => new RouteParameters(handlers, route);
    // A regular expression still numbers its groups.
    if (hasRegExp(context, argument))
      for (const read of NUMBERS.flatMap((key) => parameters().reads(key))) settled.add(read);
    hasWildcards ||= texts.some(({ text }) => /[*(]/.test(text));
    for (const path of texts) {
      checkParts(context, route, path);
      if (!isNewPath(path.text)) for (const read of migratePath(context, route, path, parameters())) settled.add(read);
    }
  }
  const numbered = hasWildcards
    ? handlers.trace(
        'request',
        NUMBERS.map((key) => `params.${key}`),
      )
    : [];
  for (const { node } of numbered.filter((usage) => usage.direct && !settled.has(usage.node)))
    context.report(
      node,
      "Only a RegExp path numbers its captures now. Read a wildcard by its name, as a list of segments: (req.params.splat ?? []).join('/').",
    );
});

function hasRegExp({ usages }: MigrationContext, argument: Node): boolean {
  const path = usages.definition(argument);
  const items = Node.isArrayLiteralExpression(path) ? path.getElements().map(usages.definition) : [path];
  return items.some((item) => Node.isRegularExpressionLiteral(item) || /^(new )?RegExp\(/.test(item.getText()));
}

/** A constant inside a template is shared by several paths as a rule, so it is only reported. */
function checkParts(context: MigrationContext, route: Member, { parts }: PathText): void {
  for (const part of parts) {
    const text = stringOf(context.usages.definition(part));
    if (text !== undefined && /[*?()[\]+]/.test(text) && !isNewPath(text))
      context.report(part, adviceFor(route, text, convertPath(text)?.paths));
  }
}

/** Rewrites or reports one old path, and gives the reads of its parameters that it has rewritten. */
function migratePath(context: MigrationContext, route: Member, path: PathText, parameters: RouteParameters): Node[] {
  const conversion = convertPath(path.text);
  const { wildcard, changed = [] } = conversion ?? {};
  const reads = wildcard ? parameters.reads(wildcard.key) : [];
  const rewritable = reads.filter((read) => parameters.canRewrite(read));
  const keepsMeaning = changed.every(
    (name) => parameters.seesAllUsesOf(name) && parameters.reads(name).every((read) => rewritable.includes(read)),
  );
  const paths = keepsMeaning ? conversion?.paths : undefined;
  if (!paths || !route.certain || !path.isOwn || !writePaths(context, path, paths)) {
    context.report(path.node, adviceFor(route, path.text, paths));
    return [];
  }
  for (const read of rewritable) parameters.rewrite(read, wildcard!);
  return rewritable;
}

function adviceFor({ certain, key }: Member, text: string, paths: string[] | undefined): string {
  const start = certain
    ? 'Express 5 does not take this path as 4 did.'
    : 'If this is a route of express, version 5 does not take its path.';
  if (paths) return `${start} Write ${paths.join(' and ').replaceAll(UNKNOWN, '${…}')} for the route.`;
  if (/(^|[^\w])\(\.\*\)/.test(text)) return `${start} (.*) matched only after a dot; for anything, write {*splat}.`;
  if (/:\w+:\w/.test(text))
    return `${start} Two parameters need text between them. If the second colon is text, put a backslash before it.`;
  const other = text.includes(UNKNOWN) || /:\w+\*|%s/.test(text) ? 'a RegExp' : asRegExp(text, key === 'use');
  return `${start} Use ${other}, or a plain parameter that the handler tests.`;
}

import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { Handlers } from '../handlers.js';
import type { Member } from '../routers.js';
import { UNKNOWN, asRegExp, convertPath, isNewPath } from './convert-path.js';
import { type FoundPath, findPaths, pathsInTable } from './find-paths.js';
import { RouteParameters } from './parameters.js';
import { writePaths } from './path-text.js';
import { untracedRoutes } from './untraced.js';

const NUMBERS = ['0', '1', '2', '3'];
const NUMBERED =
  "Only a RegExp path numbers its captures now. Read a wildcard by its name, as a list of segments: (req.params.splat ?? []).join('/').";

export default defineMigration((context) => {
  const handlers = new Handlers(context);
  /** Whether a read by number still gets a value on each route that is seen to lead to it. */
  const works = new Map<Node, boolean>();
  const texts: string[] = [];
  for (const route of [...handlers.members, ...untracedRoutes(context, handlers.members)]) {
    if (!route.path) continue;
    const parameters = new RouteParameters(handlers, route);
    for (const read of hasRegExp(context, route.path) ? parameters.reads(...NUMBERS) : [])
      works.set(read, works.get(read) ?? true);
    for (const path of findPaths(context, route.path)) {
      texts.push(path.text);
      checkParts(context, route, path);
      if (isNewPath(path.text)) continue;
      const rewritten = migratePath(context, route, path, parameters);
      if (/[*(]/.test(path.text))
        for (const read of parameters.reads(...NUMBERS)) works.set(read, rewritten.includes(read));
    }
  }
  const numbered = NUMBERS.map((key) => `params.${key}`);
  for (const { node, direct } of texts.some((text) => /[*(]/.test(text)) ? handlers.trace('request', numbered) : [])
    if (direct && !works.get(node)) context.report(node, NUMBERED);
  const old = texts.filter((text) => !isNewPath(text));
  if (old.length > 0) reportComparisons(handlers, old);
});

function hasRegExp({ values }: MigrationContext, argument: Node): boolean {
  const items = values
    .possible(argument)
    .flatMap((one) => (Node.isArrayLiteralExpression(one) ? one.getElements() : one));
  return items.flatMap(values.kinds).includes('regexp');
}

/** `req.route.path` is the path as the route spells it, so what it is compared with or looked up in has to follow. */
function reportComparisons(handlers: Handlers, old: string[]): void {
  const { context } = handlers;
  for (const { node } of handlers.trace('request', ['route.path'])) {
    // The table in `table[path]` or `table.has(path)`.
    const start = node.getParent()?.getFirstChild() ?? node;
    const table = Node.isPropertyAccessExpression(start) ? start.getExpression() : start;
    for (const literal of new Set([...syntax.comparedWith(node), ...pathsInTable(context, table)]))
      if (old.includes(syntax.stringOf(literal)!))
        context.report(
          literal,
          "req.route.path now gives this route's path in the new syntax. Spell it the same here.",
        );
  }
}

/** A constant inside a template is shared by several paths as a rule, so it is only reported. */
function checkParts({ values, report }: MigrationContext, route: Member, { parts }: FoundPath): void {
  for (const part of parts) {
    const text = values.string(part) ?? '';
    if (/[*?()[\]+]/.test(text) && !isNewPath(text)) report(part, adviceFor(route, text, convertPath(text)?.paths));
  }
}

/** Rewrites or reports one old path, and gives the reads of its parameters that it has rewritten. */
function migratePath(context: MigrationContext, route: Member, path: FoundPath, parameters: RouteParameters): Node[] {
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

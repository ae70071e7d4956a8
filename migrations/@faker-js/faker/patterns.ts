import type { MigrationContext } from 'depmigrate';
import { Node } from 'ts-morph';
import { traceCalls } from './instances.js';
import { type NamedMethod, adviceFor, affects, changesArguments, planCall } from './method.js';
import { NO_ARGUMENTS } from './read-arguments.js';

/** One `{{path(args)}}` in the string `literal`. `args` has its parentheses, and `start` is that of the path. */
interface Placeholder {
  literal: Node;
  path: string;
  args: string;
  start: number;
}

/** The placeholders of all the patterns that are passed to `fake`. */
export function placeholders(context: MigrationContext): Placeholder[] {
  const strings = new Set(
    traceCalls(context, 'helpers.fake', 'fake').flatMap(({ node, certain }) => (certain ? node.getArguments() : [])),
  );
  for (const node of strings) for (const part of partsOf(context, node)) strings.add(part);
  return [...strings].filter(Node.isLiteralLike).flatMap((literal) =>
    [...literal.getText().matchAll(/\{\{(\w+(?:\.\w+)+)(\(.*?(?:\)(?=\}\})|$))?/g)].map((match) => ({
      literal,
      path: match[1]!,
      args: match[2] ?? '',
      start: literal.getStart() + match.index + 2,
    })),
  );
}

function partsOf({ values }: MigrationContext, node: Node): Node[] {
  if (Node.isArrayLiteralExpression(node)) return node.getElements();
  if (Node.isBinaryExpression(node)) return [node.getLeft(), node.getRight()];
  if (!Node.isTemplateExpression(node)) return values.possible(node);
  return [node.getHead(), ...node.getTemplateSpans().map((span) => span.getLiteral())];
}

/** Migrates the methods that patterns name. Their arguments are JSON, so only a call without any gets new ones. */
export function migratePatterns(context: MigrationContext, methods: Map<string, NamedMethod>): void {
  for (const { literal, path, args, start } of placeholders(context)) {
    const [method, hasArguments] = [methods.get(path), args.length > 2];
    if (!method || (hasArguments ? isCurrent(method, args) : !affects(method, NO_ARGUMENTS))) continue;
    const plan = !(hasArguments && changesArguments(method)) && planCall(method, NO_ARGUMENTS, context);
    if (!plan || plan.rewrite) {
      context.report(literal, `This pattern calls ${path}. ${adviceFor(method)}`);
      continue;
    }
    // The module is an edit of its own, since `name` may become `person` at the same time.
    const [module, name] = (plan.to ?? method.from).split('.') as [string, string];
    const [dot, end] = [start + path.indexOf('.'), start + path.length + args.length];
    if (!method.from.startsWith(`${module}.`)) context.edit.replace({ file: literal, start, end: dot }, module);
    const json = JSON.stringify(plan.defaults)?.replaceAll('"', literal.getText().startsWith('"') ? '\\"' : '"');
    context.edit.replace({ file: literal, start: dot + 1, end }, name + (json ? `(${json})` : args));
  }
}

/** Whether a pattern's arguments need no change. */
function isCurrent({ to, keys = {}, defaults = {}, when, positional }: NamedMethod, args: string): boolean {
  if (when && !positional) return !Object.keys(keys).some((key) => args.includes(`${key}"`));
  return !to && args.startsWith('({') && Object.keys(defaults).every((key) => args.includes(key)) && !!positional;
}

import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { adviceFor, applyRule } from './apply-rule.js';
import type { Instances } from './instances.js';
import { Options } from './options.js';
import { type Rule, changesArguments, onlyReports } from './rule.js';

/** One `{{module.method(arguments)}}` of a pattern. */
export interface Placeholder {
  /** The string that holds it. */
  literal: Node;
  path: string;
  /** With its parentheses; empty if it has none. */
  args: string;
  start: number;
}

/** The placeholders of all the patterns that are passed to `fake`. */
export function placeholders({ usages }: MigrationContext, instances: Instances): Placeholder[] {
  const strings = (expression: Node): Node[] => {
    const node = usages.definition(expression);
    if (Node.isArrayLiteralExpression(node)) return node.getElements().flatMap(strings);
    if (Node.isBinaryExpression(node)) return [node.getLeft(), node.getRight()].flatMap(strings);
    if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].flatMap(strings);
    if (Node.isTemplateExpression(node)) return [node.getHead(), ...node.getTemplateSpans().map((s) => s.getLiteral())];
    if (!Node.isParameterDeclaration(node)) return Node.isLiteralExpression(node) ? [node] : [];
    const passed = usages.passedTo(node) ?? [];
    return passed.map(syntax.inner).filter(Node.isLiteralExpression);
  };
  const patterns = instances
    .trace(['helpers.fake()', 'fake()'])
    .flatMap(({ node, direct, certain }) =>
      direct && certain && Node.isCallExpression(node) ? node.getArguments() : [],
    );
  return [...new Set(patterns.flatMap(strings))].flatMap((literal) =>
    [...literal.getText().matchAll(/\{\{(\w+(?:\.\w+)+)(\(.*?(?:\)(?=\}\})|$))?/g)].map((match) => ({
      literal,
      path: match[1]!,
      args: match[2] ?? '',
      start: literal.getStart() + match.index + 2,
    })),
  );
}

/** Applies rules to the methods that patterns name. Their arguments are JSON, so only a call without any gets new ones. */
export function rewriteTemplates(context: MigrationContext, instances: Instances, rules: Map<string, Rule>): void {
  for (const { literal, path, args, start } of placeholders(context, instances)) {
    const rule = rules.get(path);
    if (!rule) continue;
    const options = new Options([], context.usages, context.target);
    const hasArguments = args.length > 2;
    if (hasArguments ? isCurrent(rule, args) : rule.when?.(options) === false) continue;
    const isDone = hasArguments ? !changesArguments(rule) : !rule.expression && applyRule(rule, options);
    if (onlyReports(rule) || !isDone || options.list.some(({ supplied }) => typeof supplied === 'object')) {
      context.report(literal, `This pattern calls ${path}. ${adviceFor(rule)}`);
      continue;
    }
    const [module, method] = (options.to ?? rule.to ?? rule.from).split('.') as [string, string];
    const spelt = path.split('.')[0]!;
    const json = JSON.stringify(Object.fromEntries(options.list.map(({ key, supplied }) => [key, supplied])));
    const added = `(${literal.getText().startsWith('"') ? json.replaceAll('"', '\\"') : json})`;
    if (!rule.from.startsWith(`${module}.`))
      context.edit.replace({ file: literal, start, end: start + spelt.length }, module);
    const [old, next] = [path.slice(spelt.length + 1) + args, method + (options.list.length > 0 ? added : args)];
    const at = start + spelt.length + 1;
    if (next !== old) context.edit.replace({ file: literal, start: at, end: at + old.length }, next);
  }
}

/** Whether a pattern's arguments are an object that the rule has nothing to say about. */
function isCurrent({ to, expression, renamed = {}, pinned = {}, when, positional }: Rule, args: string): boolean {
  if (when && !positional) return !Object.keys(renamed).some((key) => args.includes(`${key}"`));
  if (to || expression || !args.startsWith('({')) return false;
  return Object.keys(pinned).every((key) => args.includes(key)) && positional !== undefined;
}

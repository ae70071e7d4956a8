import { type MigrationContext, type Usage, syntax, versions } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { spellingsOf, trace } from './instances.js';
import { type Methods, type NamedMethod, adviceFor, affects, changesArguments, isGone, planCall } from './method.js';
import { planMove, removeUnused } from './move-method.js';
import { migratePatterns } from './patterns.js';
import { NO_ARGUMENTS, readArguments } from './read-arguments.js';
import { reportUntraced } from './untraced.js';
import { writeArguments } from './write-arguments.js';

/** Migrates every use of these methods, on any instance and in `helpers.fake` patterns. */
export function migrateMethods(context: MigrationContext, methods: Methods): void {
  const byPath = new Map<string, NamedMethod>();
  for (const [paths, method] of Object.entries(methods)) {
    if (method.since && !versions.isAtLeast(context.target, method.since)) continue;
    const [prefix, names = ''] = paths.split(/[{}]/);
    for (const from of names.split(',').map((name) => prefix + name))
      for (const path of spellingsOf(from)) byPath.set(path, { ...method, from });
  }
  const found = trace(context, [...byPath.keys()]);
  const spelt = new Set(found.filter(({ name }) => name).map(({ node }) => node));
  const released = new Set<Node>();
  for (const usage of found) {
    const [method, call] = [byPath.get(usage.path), syntax.callOf(usage.node)];
    // The calls of a method that is held in a variable get new arguments, but a move shows only where it is spelt.
    const isHeld = (): boolean => call !== undefined && spelt.has(context.usages.definition(usage.node));
    if (!method || !(usage.name || (!isGone(method) && isHeld()))) continue;
    if (migrateUse(context, { ...usage, call }, method, released)) continue;
    const doubt = usage.certain ? '' : 'This may be faker, or something else. ';
    context.report(usage.name ?? usage.node, doubt + adviceFor(method));
  }
  removeUnused(context.edit, released);
  migratePatterns(context, byPath);
  reportUntraced(context, byPath, found);
}

/** False if it is left to a person. */
function migrateUse(
  context: MigrationContext,
  use: Usage & { call?: CallExpression },
  method: NamedMethod,
  released: Set<Node>,
): boolean {
  const { node, name, call } = use;
  if (!call && !isGone(method)) return !getsUnseenArguments(context, node);
  if (!call && changesArguments(method)) return false;
  const given = call && (method.when || changesArguments(method)) ? readArguments(context, call, method) : NO_ARGUMENTS;
  if (!affects(method, given)) return true;
  const plan = use.certain && planCall(method, given, context);
  if (!plan) return false;
  const move = plan.to ? planMove(context.edit, use, method.from, plan.to) : () => {};
  if (!move) return false;
  if (call && !(plan.rewrite ? context.rewrite(call, plan.rewrite) : writeArguments(context, call, given, plan)))
    return false;
  move(released);
  if (plan.note) context.report(name ?? node, plan.note);
  return true;
}

/** Whether a method that is handed on ends up in a call, with arguments, that other functions reach too. */
function getsUnseenArguments({ usages }: MigrationContext, method: Node): boolean {
  const calls = usages.trace('()', { from: method }).flatMap(({ node, direct }) => (direct ? node : []));
  return calls
    .filter(Node.isCallExpression)
    .some((call) => call.getArguments().length > 0 && usages.definition(call.getExpression()) !== method);
}

import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { Mover, accessOf } from './callee.js';
import { Instances, fromInstance, spellingsOf } from './instances.js';
import { applyRule, adviceFor } from './apply-rule.js';
import { readOptions } from './options.js';
import { type Rule, changesArguments, onlyReports } from './rule.js';
import { rewriteTemplates } from './templates.js';
import { reportUntraced } from './untraced.js';
import { canWrite, writeOptions } from './write-options.js';

interface Run extends Pick<MigrationContext, 'usages' | 'edit' | 'report' | 'target'> {
  mover: Mover;
}

/** Applies the rules to every use of their methods, on any instance and in `helpers.fake` patterns. */
export function rewriteMethods(context: MigrationContext, rules: Rule[]): void {
  const { usages, edit, report, target } = context;
  const instances = new Instances(context);
  const byPath = new Map(rules.flatMap((rule) => spellingsOf(rule.from).map((path) => [path, rule] as const)));
  const found = instances.trace([...byPath.keys()].flatMap((path) => [path, `${path}()`]));
  const run: Run = { usages, edit, report, target, mover: new Mover(edit) };
  const calls = found.filter(({ node, path, direct }) => direct && path.endsWith('()') && Node.isCallExpression(node));
  const callees = new Map(calls.map(({ node }) => [syntax.inner((node as CallExpression).getExpression()), node]));
  const spelt = new Set(found.filter(({ name }) => name).map(({ node }) => node));
  for (const usage of found) {
    const rule = byPath.get(fromInstance(usage));
    const call = callees.get(usage.node) as CallExpression | undefined;
    // A call that several methods can reach has no one rule, so each of them is reported where it is spelt.
    if (rule && (usage.name || (call && spelt.has(usages.definition(usage.node))))) rewriteUse(run, rule, usage, call);
  }
  run.mover.finish();
  rewriteTemplates(context, instances, byPath);
  reportUntraced(context, byPath, found);
}

function rewriteUse(run: Run, rule: Rule, usage: Usage, call: CallExpression | undefined): void {
  const { usages, edit, target, mover } = run;
  const { node, name, certain } = usage;
  const leave = (): void =>
    run.report(name ?? node, `${certain ? '' : 'This may be faker, or something else. '}${adviceFor(rule)}`);
  // The calls of a method that is held in a variable are rewritten, but a move shows only where it is spelt.
  const isMoved = rule.to !== undefined || rule.expression !== undefined || (onlyReports(rule) && !rule.when);
  if (!call && changesArguments(rule) && getsUnseenArguments(run, node)) return leave();
  if (!call && !isMoved) return;
  if (!name && isMoved && !rule.when) return;
  if (!call && changesArguments(rule)) return rule.when ? undefined : leave();
  const options = call && changesArguments(rule) ? readOptions(call, rule, usages, target) : undefined;
  if (options && rule.when && options.form !== 'unknown' && !rule.when(options)) return;
  if (options?.form === 'object' && !isMoved && !changesArguments({ ...rule, positional: undefined })) return;
  if (options?.form === 'none' && !isMoved && !rule.pinned && !rule.adjust && !rule.when) return;
  if (!certain || onlyReports(rule) || (options && !(applyRule(rule, options) && canWrite(options)))) return leave();
  if (rule.expression) {
    const instance = mover.instanceOf(node);
    const expression = instance && rule.expression(options!, instance);
    if (!expression) return leave();
    mover.release(node);
    return edit.replace(call!, expression);
  }
  const to = options?.to ?? rule.to;
  if (to && !respell(run, usage, rule.from, to)) return leave();
  if (options) writeOptions(call!, options, edit, rule.lone);
  if (rule.note) run.report(name ?? node, rule.note);
}

/** Whether a method that is handed on ends up in a call, with arguments, that other functions reach too. */
function getsUnseenArguments({ usages }: Run, method: Node): boolean {
  return usages
    .trace('()', { from: method })
    .some(
      ({ node, direct }) =>
        direct &&
        Node.isCallExpression(node) &&
        node.getArguments().length > 0 &&
        usages.definition(node.getExpression()) !== method,
    );
}

/** False if the place cannot name the new method. */
function respell({ edit, mover }: Run, { node, name }: Usage, from: string, to: string): boolean {
  const [[oldModule, oldMethod], [module, method]] = [from.split('.'), to.split('.') as [string, string]];
  if (!name) return false;
  if (oldMethod === undefined) {
    if (Node.isPropertyAccessExpression(node)) edit.replace(name, to);
    return Node.isPropertyAccessExpression(node);
  }
  if (module !== oldModule) {
    if (!accessOf(node) || !mover.instanceOf(node)) return false;
    mover.move(node, module);
  }
  if (method !== oldMethod) edit.rename(name, method);
  return true;
}

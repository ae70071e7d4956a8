import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES } from '../api.js';
import { type OptionPlace, findDisabled, findPlaces } from '../option-places.js';

const ADVICE =
  'isLoading is now false while a query is disabled. If this one can be, and should count as loading then, write isPending.';

/** What `isLoading` meant is now `isPending`. A mutation has only that; a query has both, and mostly they agree. */
export function migrateLoadingFlags(context: MigrationContext): void {
  const { usages, values, edit, apply, report, start = '4' } = context;
  const has = (...paths: string[]): boolean => usages.trace(paths, { module: MODULES }).some(({ certain }) => certain);
  const rename = (of: string, from: string, to: string): void =>
    apply([{ kind: 'renameMember', of, from, to, module: MODULES }]);
  const isUnderWay = has('%RqResult.isPending', '%RqMutationResult.isPending');
  if (!isUnderWay || has('%RqMutationResult.isLoading')) rename('%RqMutationResult', 'isLoading', 'isPending');
  // Version 3 meant what version 5 means, so the name that stood in for it in version 4 is taken back.
  if (parseInt(start) < 4) return rename('%RqPlainResult', 'isInitialLoading', 'isLoading');
  const hooks = findPlaces(context, 'queries').filter(({ name }) => /^use(Infinite)?Quer/.test(name));
  const disabled = findDisabled(context, hooks);
  // Where a person has begun the upgrade, the flag may have its new meaning already.
  if (isUnderWay) return namesFrom(context, disabled).forEach((name) => report(name, ADVICE));
  const changed = hooks.filter(
    (hook) =>
      disabled.includes(hook) || !values.option(hook.options, 'enabled').isKnown || narrowsData(context, hook.call),
  );
  renameFlags(context, changed, hooks);
  const lists = changed.flatMap(({ options }) => values.option(options, 'notifyOnChangeProps').values);
  for (const item of lists.flatMap((list) => usages.definition(list).forEachChildAsArray()))
    if (syntax.stringOf(item) === 'isLoading') edit.replace(item, edit.quote(item, 'isPending'));
}

function namesFrom({ usages }: MigrationContext, hooks: OptionPlace[]): Set<Node> {
  const reads = usages.trace(['isLoading', '[].isLoading'], { from: hooks.map(({ call }) => call) });
  return new Set(reads.flatMap(({ name }) => name ?? []));
}

/** Renames the flag of the `changed` hooks, and of results that come from none of `all`: `isPending` is right for any. */
function renameFlags(context: MigrationContext, changed: OptionPlace[], all: OptionPlace[]): void {
  const { usages, edit, report } = context;
  const renamed = namesFrom(context, changed);
  const kept = new Set([...namesFrom(context, all)].filter((name) => !renamed.has(name)));
  for (const { node, name, certain } of usages.trace('%RqPlainResult.isLoading', { module: MODULES })) {
    if (!name || kept.has(name)) continue;
    // A mock of the library's own hook stands in for every query.
    const isMockOfKept = Node.isObjectLiteralExpression(node.getParent()) && !renamed.has(name) && kept.size > 0;
    if (isMockOfKept && renamed.size > 0) report(name, 'Some queries are now asked for isPending. Mock that too.');
    else if (!certain) report(name, ADVICE);
    else if (!isMockOfKept) edit.rename(name, 'isPending');
  }
  // Asked for its findings alone: the results that go out of sight.
  if (changed.length > 0) usages('%RqPlainResult.isLoading', { module: MODULES, advice: ADVICE, where: () => false });
}

/** Whether TypeScript knows that there is data only since loading and failure are ruled out, which takes `isPending` now. */
function narrowsData({ usages }: MigrationContext, call: Node): boolean {
  if (!syntax.isTypeScript(call) || usages.trace(['isError', 'error'], { from: call }).length === 0) return false;
  const uses = usages.trace('data', { from: call }).map(treatmentOf);
  return uses.includes('trusted') && !uses.includes('tested');
}

function treatmentOf({ node }: Usage): 'tested' | 'tolerated' | 'trusted' {
  if (Node.isBindingElement(node)) return node.hasInitializer() ? 'tested' : 'tolerated';
  const parent = node.getParentOrThrow();
  const after = node.getNextSibling()?.getText() ?? '';
  if (Node.isIfStatement(parent) || Node.isPrefixUnaryExpression(parent) || /^(&&|\?|[!=]==?)$/.test(after))
    return 'tested';
  const isReturned = Node.isReturnStatement(parent) || Node.isShorthandPropertyAssignment(parent);
  return isReturned || /^(\?\.|\?\?|\|\||!|as)$/.test(after) ? 'tolerated' : 'trusted';
}

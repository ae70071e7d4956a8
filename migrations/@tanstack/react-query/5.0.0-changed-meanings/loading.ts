import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import {
  MUTATION_RESULTS,
  PLAIN_QUERY_RESULTS,
  QUERY_RESULTS,
  RESULT_MODULES,
  TRPC_MODULES,
  membersOf,
  onProcedures,
} from '../api.js';
import { findCalls } from '../calls.js';
import { type OptionPlace, findDisabled } from '../option-places.js';

const ADVICE =
  'isLoading is now false while a query is disabled. If this one can be, and should count as loading then, write isPending.';
const FLAG = ['isLoading', '[].isLoading'];

/** What `isLoading` meant is now `isPending`. A mutation has only that; a query has both, and mostly they agree. */
export function migrateLoadingFlags(context: MigrationContext, places: OptionPlace[]): void {
  const { usages, values, apply, report, start = '4' } = context;
  const module = RESULT_MODULES;
  const has = (owners: string[], name: string): boolean =>
    usages.trace(membersOf(owners, name), { module }).some(({ certain }) => certain);
  const isUnderWay = has([...QUERY_RESULTS, ...MUTATION_RESULTS], 'isPending');
  if (!isUnderWay || has(MUTATION_RESULTS, 'isLoading'))
    apply([{ kind: 'renameMember', of: MUTATION_RESULTS, from: 'isLoading', to: 'isPending' }], { module });
  // Version 3 meant what version 5 means, so the name that stood in for it in version 4 is taken back.
  if (parseInt(start) < 4)
    return apply([{ kind: 'renameMember', of: PLAIN_QUERY_RESULTS, from: 'isInitialLoading', to: 'isLoading' }], {
      module,
    });
  const disabled = findDisabled(context, places);
  // Where a person has begun the upgrade, the flag may have its new meaning already.
  if (isUnderWay) {
    for (const { name } of usages.trace(FLAG, { from: disabled.map(({ call }) => call) }))
      if (name) report(name, ADVICE);
    return;
  }
  const hooks = places.filter(({ name }) => /^use(Infinite)?Quer/.test(name));
  const doubtful = hooks.filter((hook) => disabled.includes(hook) || !values.option(hook.options, 'enabled').isKnown);
  const calls = [...hooks, ...findCalls(context, onProcedures('useQuery', 'useInfiniteQuery'), TRPC_MODULES)].map(
    ({ call }) => call,
  );
  const changed = calls.filter((call) => doubtful.some((hook) => hook.call === call) || narrowsData(context, call));
  renameFlags(context, changed, calls);
  for (const list of values.option(
    doubtful.map(({ options }) => options),
    'notifyOnChangeProps',
  ).values) {
    const items = usages.definition(list).forEachChildAsArray();
    for (const item of items.filter((other) => syntax.stringOf(other) === 'isLoading'))
      context.edit.replace(item, context.edit.quote(item, 'isPending'));
  }
}

/** Renames the flag of the `changed` hooks, and of results that come from none of `all`: `isPending` is right for any. */
function renameFlags({ usages, edit, report }: MigrationContext, changed: Node[], all: Node[]): void {
  const namesFrom = (from: Node[]): Set<Node> =>
    new Set(usages.trace(FLAG, { from }).flatMap(({ name }) => name ?? []));
  const renamed = namesFrom(changed);
  const kept = new Set([...namesFrom(all)].filter((name) => !renamed.has(name)));
  const reads = usages.trace(membersOf(PLAIN_QUERY_RESULTS, 'isLoading'), { module: RESULT_MODULES });
  for (const { node, name, certain } of reads) {
    if (!name || kept.has(name)) continue;
    // A mock of the library's own hook stands in for every query.
    const isMockOfKept = Node.isObjectLiteralExpression(node.getParent()) && !renamed.has(name) && kept.size > 0;
    if (isMockOfKept && renamed.size > 0) report(name, 'Some queries are now asked for isPending. Mock that too.');
    else if (!certain) report(name, ADVICE);
    else if (!isMockOfKept) edit.rename(name, 'isPending');
  }
  // Asked for its findings alone: the results that go out of sight.
  usages(FLAG, { from: changed, advice: ADVICE, where: () => false });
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

import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { FORMER_PACKAGE, MODULES, QUERY_RESULTS, QUERY_STATES, membersOf } from '../api.js';
import { findDisabled, findQueryOptions, readsFrom } from '../option-places.js';

const BOTH = [FORMER_PACKAGE, ...MODULES];

export default defineMigration((context) => {
  const { usages, report } = context;
  const waiting = parseInt(context.target) > 4 ? 'pending' : 'loading';
  const message = `A query is never idle now. Test for status === '${waiting}' && fetchStatus === 'idle'.`;
  context.apply([{ kind: 'report', of: membersOf(QUERY_RESULTS, 'isIdle'), message }], { module: BOTH });
  const statuses = [...membersOf([...QUERY_RESULTS, ...QUERY_STATES], 'status'), 'QueryStatus()'];
  for (const { node, certain } of usages.trace(statuses, { module: BOTH })) {
    for (const literal of certain ? syntax.comparedWith(node) : [])
      if (literal.getLiteralText() === 'idle') report(literal, message);
  }
  migrateDisabledQueries(context);
});

/**
 * A disabled query with no data was idle, and is now loading. `isInitialLoading` means what `isLoading` meant. Only code
 * that still imports the old name is known to mean that.
 */
function migrateDisabledQueries(context: MigrationContext): void {
  const { edit, report, target } = context;
  const hooks = findQueryOptions(context, [FORMER_PACKAGE]).filter(({ name }) => name.startsWith('use'));
  const disabled = findDisabled(context, hooks, [FORMER_PACKAGE]);
  if (disabled.length === 0) return;
  const names = new Set(readsFrom(context, disabled, 'isLoading').map(({ name }) => name));
  const hasReplacement = !/^4\.[0-7]\./.test(target);
  const advice = 'A disabled query now counts as loading until it has data.';
  // The new member is right for every query, so a place that disabled and other queries both reach can take it.
  for (const { name, certain } of readsFrom(context, hooks, 'isLoading')) {
    if (!name || !names.has(name)) continue;
    if (certain && hasReplacement) edit.rename(name, 'isInitialLoading');
    else report(name, `${advice} If this is one, test for isLoading && isFetching.`);
  }
  for (const literal of readsFrom(context, disabled, 'status').flatMap(({ node }) => syntax.comparedWith(node))) {
    if (literal.getLiteralText() === 'loading') report(literal, `${advice} Test for fetchStatus !== 'idle' as well.`);
  }
}

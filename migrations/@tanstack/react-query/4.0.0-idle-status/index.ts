import { type MigrationContext, type Usage, defineMigration, syntax, versions } from 'depmigrate';
import { ALL_MODULES, FORMER_PACKAGE } from '../api.js';
import { type OptionPlace, findDisabled, findPlaces } from '../option-places.js';

const ADVICE = 'A disabled query now counts as loading until it has data.';

export default defineMigration((context) => {
  const { usages, apply, report } = context;
  const waiting = parseInt(context.target) > 4 ? 'pending' : 'loading';
  const message = `A query is never idle now. Test for status === '${waiting}' && fetchStatus === 'idle'.`;
  apply([{ kind: 'report', of: '%RqResult.isIdle', message }], { module: ALL_MODULES });
  const statuses = usages.trace('%RqQueryStatus', { module: ALL_MODULES }).filter(({ certain }) => certain);
  for (const literal of statuses.flatMap(({ node }) => syntax.comparedWith(node)))
    if (literal.getLiteralText() === 'idle') report(literal, message);
  migrateDisabledQueries(context);
});

/** `isInitialLoading` means what `isLoading` meant. Only code that still imports the old name is known to mean that. */
function migrateDisabledQueries(context: MigrationContext): void {
  const { usages, edit, report, target } = context;
  const reads = (places: OptionPlace[], member: string): Usage[] =>
    usages.trace([member, `[].${member}`], { from: places.map(({ call }) => call) });
  const hooks = findPlaces(context, 'queries', [FORMER_PACKAGE]).filter(({ name }) => name.startsWith('use'));
  const disabled = findDisabled(context, hooks, [FORMER_PACKAGE]);
  const names = new Set(reads(disabled, 'isLoading').map(({ name }) => name));
  // The new member is right for every query, so a place that disabled and other queries both reach can take it.
  for (const { name, certain } of reads(hooks, 'isLoading')) {
    if (!name || !names.has(name)) continue;
    if (certain && !versions.satisfies(target, '4.0 - 4.7')) edit.rename(name, 'isInitialLoading');
    else report(name, `${ADVICE} If this is one, test for isLoading && isFetching.`);
  }
  for (const literal of reads(disabled, 'status').flatMap(({ node }) => syntax.comparedWith(node)))
    if (literal.getLiteralText() === 'loading') report(literal, `${ADVICE} Test for fetchStatus !== 'idle' as well.`);
}

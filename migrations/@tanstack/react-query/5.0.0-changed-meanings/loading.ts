import type { MigrationContext, Usage } from 'depmigrate';
import { MUTATION_RESULTS, PLAIN_QUERY_RESULTS, QUERY_RESULTS, RESULT_MODULES, membersOf } from '../api.js';
import { type OptionPlace, findDisabled, readsFrom } from '../option-places.js';

/**
 * A query's `isLoading` is now `isPending`, and `isInitialLoading` is `isLoading`. The old name is still valid, so where the
 * upgrade is under way it may have the new meaning already. The two differ for a disabled query, which is then reported.
 */
export function migrateLoadingFlags(context: MigrationContext, places: OptionPlace[]): void {
  const { usages, apply, edit, report } = context;
  const reads = (owners: string[], name: string): Usage[] =>
    usages.trace(membersOf(owners, name), { module: RESULT_MODULES }).filter((usage) => usage.name);
  const count = (owners: string[], name: string): number => reads(owners, name).filter(({ certain }) => certain).length;
  const pending = count([...QUERY_RESULTS, ...MUTATION_RESULTS], 'isPending');
  if (pending === 0 || pending < count(MUTATION_RESULTS, 'isLoading'))
    return apply(
      [
        { kind: 'renameMember', of: [...PLAIN_QUERY_RESULTS, ...MUTATION_RESULTS], from: 'isLoading', to: 'isPending' },
        { kind: 'renameMember', of: PLAIN_QUERY_RESULTS, from: 'isInitialLoading', to: 'isLoading' },
      ],
      { module: RESULT_MODULES },
    );
  const disabled = findDisabled(context, places);
  const doubtful = new Set(readsFrom(context, disabled, 'isLoading').map(({ name }) => name));
  // A repeatable migration gives mutations their isPending, but only a person gives it to a query.
  const isReviewed = count(QUERY_RESULTS, 'isPending') > 0;
  for (const { name, certain } of reads(PLAIN_QUERY_RESULTS, 'isLoading')) {
    if (doubtful.has(name))
      report(
        name!,
        'isLoading is now false while this query is disabled. If it must stay true until there is data, write isPending.',
      );
    else if (certain && !isReviewed) edit.rename(name!, 'isPending');
  }
}

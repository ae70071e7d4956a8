import type { MigrationContext, Usage } from 'depmigrate';
import { MUTATION_RESULTS, PLAIN_QUERY_RESULTS, QUERY_RESULTS, RESULT_MODULES, membersOf } from '../api.js';
import { type OptionPlace, findDisabled, readsFrom } from '../option-places.js';

const ADVICE =
  'isLoading is now false while a query is disabled. If this one can be, and should count as loading then, write isPending.';

/**
 * A query's `isLoading` is now `isPending`, and `isInitialLoading` is `isLoading`. The old name is still valid, so where the
 * upgrade is under way it may have its new meaning already. The two differ for a disabled query, whose flag then stays.
 */
export function migrateLoadingFlags(context: MigrationContext, places: OptionPlace[]): void {
  const { usages, apply, edit, report, start = '4' } = context;
  const reads = (owners: string[], name: string): Usage[] =>
    usages.trace(membersOf(owners, name), { module: RESULT_MODULES }).filter((usage) => usage.name);
  const has = (owners: string[], name: string): boolean => reads(owners, name).some(({ certain }) => certain);
  const ofDisabled = readsFrom(context, findDisabled(context, places), 'isLoading');
  // Version 3 meant what version 5 means. Its disabled queries still have this flag if a person renamed their imports.
  const isFromThree = parseInt(start) < 4;
  const isUnderWay =
    has([...QUERY_RESULTS, ...MUTATION_RESULTS], 'isPending') ||
    (isFromThree && ofDisabled.some(({ certain }) => certain));
  const toPending = { kind: 'renameMember', of: MUTATION_RESULTS, from: 'isLoading', to: 'isPending' } as const;
  if (!isUnderWay)
    return apply(
      [
        { ...toPending, of: [...PLAIN_QUERY_RESULTS, ...MUTATION_RESULTS] },
        { kind: 'renameMember', of: PLAIN_QUERY_RESULTS, from: 'isInitialLoading', to: 'isLoading' },
      ],
      { module: RESULT_MODULES },
    );
  const hasOldMutations = has(MUTATION_RESULTS, 'isLoading');
  if (hasOldMutations) apply([toPending], { module: RESULT_MODULES });
  // A repeatable migration gives mutations their isPending, but not queries: those have been gone through.
  const isReviewed = !hasOldMutations && has(QUERY_RESULTS, 'isPending');
  const doubtful = new Set(ofDisabled.map(({ name }) => name));
  for (const { name, certain } of reads(PLAIN_QUERY_RESULTS, 'isLoading')) {
    if (!doubtful.has(name) && certain && !isReviewed) edit.rename(name!, 'isPending');
    else if (doubtful.has(name) && !isFromThree) report(name!, ADVICE);
  }
}

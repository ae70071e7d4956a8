import type { MigrationContext } from 'depmigrate';
import type { Node } from 'ts-morph';
import { MODULES } from '../api.js';
import { withoutKeys } from '../argument-kind.js';
import { findCalls } from '../calls.js';
import { flagOf, isPlainObject } from '../option-places.js';

const PROVIDERS = ['QueryClientProvider', 'Hydrate', 'HydrationBoundary'];
const REMOVED = {
  context: 'Custom contexts are gone. Pass the QueryClient itself, as the last argument of each hook.',
  contextSharing: 'contextSharing is gone. Remove it, and give each bundle the same QueryClient.',
  logger:
    'The option logger is gone, and failed queries are no longer logged. Remove it, or log in the onError of a QueryCache.',
  refetchPage: 'refetchPage is gone, so every page is fetched again. Limit the pages with maxPages.',
  pageParam: 'A pageParam given here is now ignored. Compute it in getNextPageParam or getPreviousPageParam.',
};
const DEHYDRATION = { dehydrateQueries: 'shouldDehydrateQuery', dehydrateMutations: 'shouldDehydrateMutation' };

export function reportRemovedArguments(context: MigrationContext, options: Node[]): void {
  const { usages, values, report } = context;
  const givenTo = (...paths: string[]): Node[] =>
    findCalls(context, paths).flatMap(({ call }) => withoutKeys(context, call.getArguments()));
  const reportKey = (key: keyof typeof REMOVED, objects: Node[]): void =>
    values.option(objects, key).properties.forEach((property) => report(property, REMOVED[key]));
  const where = (element: Node): boolean => element.getText().includes('context');
  const providers = usages.elements(PROVIDERS, { module: MODULES, escapes: 'never', where });
  reportKey('context', [...options, ...providers, ...givenTo('useQueryClient', 'useIsFetching', 'useIsMutating')]);
  reportKey('contextSharing', providers);
  reportKey('logger', givenTo('QueryClient'));
  reportKey('refetchPage', givenTo('%RqFilterCall', '%RqResult.refetch'));
  reportKey('pageParam', givenTo('%RqResult.fetchNextPage', '%RqResult.fetchPreviousPage'));
  for (const { call, name } of findCalls(context, ['%RqKeyLookup'])) {
    const message = `${name} takes no filters now, and matches its key exactly. To match by filters, use getQueriesData.`;
    for (const filters of call.getArguments().slice(1, 2)) report(filters, message);
  }
  migrateDehydration(context, givenTo('dehydrate'));
}

function migrateDehydration(context: MigrationContext, objects: Node[]): void {
  for (const [from, to] of Object.entries(DEHYDRATION)) {
    for (const property of context.values.option(objects, from).properties) {
      const [object, flag] = [property.getParent(), flagOf(context, property)];
      const isPlain = isPlainObject(object) && objects.includes(object);
      if (isPlain && flag) context.edit.remove(property);
      else if (isPlain && flag === false && !object.getProperty(to))
        context.edit.replace(property, `${to}: () => false`);
      else context.report(property, `${from} is gone. To leave them all out, write ${to}: () => false.`);
    }
  }
}

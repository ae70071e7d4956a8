import type { MigrationContext } from 'depmigrate';
import { Node } from 'ts-morph';
import { FILTER_CALLS, INFINITE_RESULTS, MODULES, QUERY_RESULTS, membersOf, onClient } from '../api.js';
import { withoutKeys } from '../argument-kind.js';
import { findCalls } from '../calls.js';
import { literalOf } from '../option-places.js';
import { traceKey } from '../../../common/call-options.js';

const CONTEXT = 'Custom contexts are gone. Pass the QueryClient itself, as the last argument of each hook.';

/** The options that are gone, with the calls that took them. */
const REMOVED = [
  { key: 'context', of: ['useQueryClient', 'useIsFetching', 'useIsMutating', 'useQueries'], message: CONTEXT },
  {
    key: 'logger',
    of: ['QueryClient'],
    message:
      'The option logger is gone, and failed queries are no longer logged. Remove it, or log in the onError of a QueryCache.',
  },
  {
    key: 'refetchPage',
    of: [...FILTER_CALLS, ...membersOf(QUERY_RESULTS, 'refetch')],
    message: 'refetchPage is gone, so every page is fetched again. Limit the pages with maxPages.',
  },
  {
    key: 'pageParam',
    of: membersOf(INFINITE_RESULTS, 'fetchNextPage', 'fetchPreviousPage'),
    message: 'A pageParam given here is now ignored. Compute it in getNextPageParam or getPreviousPageParam.',
  },
];

export function reportRemovedArguments(context: MigrationContext, options: Node[]): void {
  const { usages, report } = context;
  const argumentsOf = (paths: string[]): Node[] =>
    findCalls(context, paths).flatMap(({ call }) => withoutKeys(usages, call.getArguments()));
  for (const { key, of, message } of REMOVED) {
    const objects = [...argumentsOf(of), ...(key === 'context' ? options : [])];
    for (const property of traceKey(context, objects, key)) report(property, message);
  }
  for (const { call, name } of findCalls(context, onClient('getQueryData', 'getQueryState'))) {
    const filters = call.getArguments()[1];
    if (filters)
      report(
        filters,
        `${name} takes no filters now, and matches its key exactly. To match by filters, use getQueriesData.`,
      );
  }
  const providers = usages
    .trace(['QueryClientProvider', 'Hydrate', 'HydrationBoundary'], { module: MODULES })
    .map(({ node }) => node.getParent())
    .filter((parent) => Node.isJsxOpeningElement(parent) || Node.isJsxSelfClosingElement(parent));
  for (const attribute of providers.flatMap((element) => element.getAttribute('context') ?? []))
    report(attribute, CONTEXT);
  for (const attribute of providers.flatMap((element) => element.getAttribute('contextSharing') ?? []))
    report(attribute, 'contextSharing is gone. Remove it, and give each bundle the same QueryClient.');
  migrateDehydration(context, argumentsOf(['dehydrate']));
}

function migrateDehydration(context: MigrationContext, objects: Node[]): void {
  const keys = { dehydrateQueries: 'shouldDehydrateQuery', dehydrateMutations: 'shouldDehydrateMutation' };
  for (const [from, to] of Object.entries(keys)) {
    for (const property of traceKey(context, objects, from)) {
      const [object, value] = [property.getParent(), literalOf(context, property)];
      const isPlain =
        Node.isObjectLiteralExpression(object) &&
        objects.includes(object) &&
        !object.getProperties().some(Node.isSpreadAssignment);
      if (isPlain && value === 'true') context.edit.remove(property);
      else if (isPlain && value === 'false' && !object.getProperty(to))
        context.edit.replace(property, `${to}: () => false`);
      else context.report(property, `${from} is gone. To leave them all out, write ${to}: () => false.`);
    }
  }
}

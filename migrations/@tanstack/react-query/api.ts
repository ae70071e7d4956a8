export const PACKAGE = '@tanstack/react-query';
export const FORMER_PACKAGE = 'react-query';

/** The specifiers that offer the API in versions 4 and 5. */
export const MODULES = [PACKAGE, '@tanstack/query-core'];

export const TRPC_MODULES = ['@trpc/react-query', '@trpc/next'];

/** Those too whose hooks give the library's results. */
export const RESULT_MODULES = [...MODULES, ...TRPC_MODULES];

const CLIENTS = ['QueryClient()', 'useQueryClient()'];

/** The paths of these members of a QueryClient. */
export function onClient(...names: string[]): string[] {
  return membersOf(CLIENTS, ...names);
}

export function membersOf(owners: string[], ...names: string[]): string[] {
  return owners.flatMap((owner) => names.map((name) => `${owner}.${name}`));
}

/** The paths of what these functions give, or these types describe. */
export function resultsOf(...paths: string[]): string[] {
  return paths.map((path) => `${path}()`);
}

/** The paths of these hooks of a tRPC procedure, in routers up to four deep. */
export function onProcedures(...names: string[]): string[] {
  const roots = resultsOf('createTRPCReact', 'createTRPCNext');
  return membersOf(membersOf(roots, '*', '*.*', '*.*.*', '*.*.*.*', '*.*.*.*.*'), ...names);
}

export const QUERY_CACHES = resultsOf('QueryCache', ...onClient('getQueryCache'));
export const MUTATION_CACHES = resultsOf('MutationCache', ...onClient('getMutationCache'));

export const INFINITE_CALLS = ['useInfiniteQuery', ...onClient('fetchInfiniteQuery', 'prefetchInfiniteQuery')];

/** What takes `(key, function, options)` before version 5. */
export const QUERY_CALLS = [
  'useQuery',
  ...onClient('fetchQuery', 'prefetchQuery', 'ensureQueryData'),
  ...INFINITE_CALLS,
];

/** What takes `(key, filters, options)` before version 5. */
export const FILTER_CALLS = [
  'useIsFetching',
  ...onClient('isFetching', 'removeQueries', 'resetQueries', 'cancelQueries', 'invalidateQueries', 'refetchQueries'),
  ...membersOf(QUERY_CACHES, 'find', 'findAll'),
];

/** What takes either a key or filters as its first argument, and no filters after it. */
export const KEY_OR_FILTER_CALLS = onClient('getQueriesData', 'setQueriesData');

export const QUERY_OPTION_TYPES = [
  'UseQueryOptions',
  'UseBaseQueryOptions',
  'UseInfiniteQueryOptions',
  'QueryObserverOptions',
  'InfiniteQueryObserverOptions',
  'FetchQueryOptions',
  'FetchInfiniteQueryOptions',
];

export const MUTATION_OPTION_TYPES = ['UseMutationOptions', 'MutationObserverOptions', 'MutationOptions'];

export const INFINITE_RESULTS = resultsOf(
  'useInfiniteQuery',
  'UseInfiniteQueryResult',
  'InfiniteQueryObserverResult',
  'InfiniteQueryObserverBaseResult',
  ...onProcedures('useInfiniteQuery'),
);

/** The results that can be without data, which those of the suspense hooks cannot. */
export const PLAIN_QUERY_RESULTS = [
  ...resultsOf('useQuery', ...onProcedures('useQuery')),
  ...resultsOf('UseQueryResult', 'DefinedUseQueryResult', 'UseBaseQueryResult', 'QueryObserverResult'),
  ...resultsOf('QueryObserverBaseResult', 'QueryObserverSuccessResult'),
  ...resultsOf(...membersOf(resultsOf('QueryObserver', 'InfiniteQueryObserver'), 'getCurrentResult')),
  ...INFINITE_RESULTS,
  'useQueries()[]',
];

export const QUERY_RESULTS = [
  ...PLAIN_QUERY_RESULTS,
  ...resultsOf('useSuspenseQuery', 'useSuspenseInfiniteQuery', 'UseSuspenseQueryResult'),
  'useSuspenseQueries()[]',
];

export const MUTATION_RESULTS = [
  ...resultsOf('useMutation', 'UseMutationResult', 'UseBaseMutationResult', 'MutationObserverResult'),
  ...resultsOf(...onProcedures('useMutation')),
  'MutationObserver().getCurrentResult()',
];

/** The states that a query keeps in the cache. */
export const QUERY_STATES = [
  ...resultsOf('QueryState', ...onClient('getQueryState')),
  ...membersOf(['Query()', ...membersOf(QUERY_CACHES, 'find()', 'findAll()[]', 'getAll()[]')], 'state'),
];

const MUTATION_STATES = membersOf(
  ['Mutation()', ...membersOf(MUTATION_CACHES, 'find()', 'findAll()[]', 'getAll()[]')],
  'state',
);

export const STATUSES = [
  ...membersOf([...QUERY_RESULTS, ...MUTATION_RESULTS, ...QUERY_STATES, ...MUTATION_STATES], 'status'),
  'QueryStatus()',
  'MutationStatus()',
];

/** The last name of a path: `fetchQuery` for `QueryClient().fetchQuery()`. */
export function lastName(path: string): string {
  return /(\w+)\W*$/.exec(path)?.[1] ?? '';
}

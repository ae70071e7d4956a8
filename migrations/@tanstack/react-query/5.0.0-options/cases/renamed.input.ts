import { QueryClient, type UseQueryOptions, useMutation, useQueries, useQuery } from '@tanstack/react-query';

const queries = { cacheTime: 0 };
export const client = new QueryClient({ defaultOptions: { queries, mutations: { useErrorBoundary: true } }, logger: console });
export const unrelated = { cacheTime: 5 };
export const typed: UseQueryOptions = { queryKey: ['typed'], cacheTime: 1 };

function useBooks(options = {}) {
  return useQuery({ queryKey: ['books'], ...options });
}

export function useAll(cacheTime: number, isPaged: boolean) {
  useBooks({ cacheTime, keepPreviousData: true });
  useQuery({ queryKey: ['a'], keepPreviousData: isPaged });
  useQuery({ queryKey: ['b'], keepPreviousData: false });
  useQuery({ queryKey: ['c'], keepPreviousData: true, placeholderData: [] });
  useQueries({ queries: [1, 2].map((id) => ({ queryKey: [id], cacheTime: 1, keepPreviousData: true })) });
  useQuery({ queryKey: ['d'], refetchInterval: (_data, query) => (query.state.error ? false : 1) });
  useQuery({ queryKey: ['e'], refetchInterval: (data, query) => (data || query.state.error ? false : 1) });
  useQuery({ queryKey: ['f'], onSuccess: console.log, meta: { onError: console.log } });
  useMutation({ cacheTime: 1, onSuccess: console.log, onError: console.log });
}

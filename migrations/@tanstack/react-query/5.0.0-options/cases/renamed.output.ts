import { QueryClient, type UseQueryOptions, useMutation, useQueries, useQuery, keepPreviousData } from '@tanstack/react-query';

const queries = { gcTime: 0 };
export const client = new QueryClient({ defaultOptions: { queries, mutations: { throwOnError: true } }, logger: console });
export const unrelated = { cacheTime: 5 };
export const typed: UseQueryOptions = { queryKey: ['typed'], gcTime: 1 };

function useBooks(options = {}) {
  return useQuery({ queryKey: ['books'], ...options });
}

export function useAll(cacheTime: number, isPaged: boolean) {
  useBooks({ gcTime: cacheTime, placeholderData: keepPreviousData });
  useQuery({ queryKey: ['a'], placeholderData: isPaged ? keepPreviousData : undefined });
  useQuery({ queryKey: ['b'] });
  useQuery({ queryKey: ['c'], keepPreviousData: true, placeholderData: [] });
  useQueries({ queries: [1, 2].map((id) => ({ queryKey: [id], gcTime: 1, keepPreviousData: true })) });
  useQuery({ queryKey: ['d'], refetchInterval: (query) => (query.state.error ? false : 1) });
  useQuery({ queryKey: ['e'], refetchInterval: (data, query) => (data || query.state.error ? false : 1) });
  useQuery({ queryKey: ['f'], onSuccess: console.log, meta: { onError: console.log } });
  useMutation({ gcTime: 1, onSuccess: console.log, onError: console.log });
}

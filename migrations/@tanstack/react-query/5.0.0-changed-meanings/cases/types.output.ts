import { type UseInfiniteQueryResult, type UseQueryOptions, useQuery, type InfiniteData } from '@tanstack/react-query';

type BookOptions = Omit<UseQueryOptions<string>, 'queryKey'>;

export function useBook(options?: BookOptions) {
  return useQuery({ ...options, queryKey: ['book'], queryFn: () => 'Emma' });
}

export function useShelf({ id, ...options }: { id: number } & Omit<UseQueryOptions<string>, 'queryFn' | 'queryKey'>) {
  return useQuery({ ...options, queryKey: ['shelf', id], queryFn: () => 'top' });
}

export function useTopShelf(options: UseQueryOptions<string>) {
  return useShelf({ id: 1, ...options });
}

export function useAuthor(options?: Partial<UseQueryOptions<string>>) {
  return useQuery({ ...options, queryKey: options?.queryKey ?? ['author'] });
}

export function useReady(options: Omit<UseQueryOptions<string>, 'queryKey'>) {
  return useQuery({ ...options, queryKey: ['ready'] });
}

export const useWhole = (options: UseQueryOptions<string>) => useQuery(options);

export type Pages = UseInfiniteQueryResult<InfiniteData<string[]>>;

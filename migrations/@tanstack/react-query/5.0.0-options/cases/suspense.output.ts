import { useQuery, useSuspenseInfiniteQuery, useSuspenseQuery } from '@tanstack/react-query';

export function useAll(enabled: boolean) {
  useSuspenseQuery({ queryKey: ['a'] });
  useQuery({ queryKey: ['b'], suspense: true, enabled });
  useQuery({ queryKey: ['c'] });
  useSuspenseInfiniteQuery({
    queryKey: ['d'],
  });
}

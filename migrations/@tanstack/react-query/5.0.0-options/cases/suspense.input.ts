import { useInfiniteQuery, useQuery } from '@tanstack/react-query';

export function useAll(enabled: boolean) {
  useQuery({ queryKey: ['a'], suspense: true });
  useQuery({ queryKey: ['b'], suspense: true, enabled });
  useQuery({ queryKey: ['c'], suspense: false });
  useInfiniteQuery({
    queryKey: ['d'],
    suspense: true,
  });
}

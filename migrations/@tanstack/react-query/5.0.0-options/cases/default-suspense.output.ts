import { QueryClient, useQuery, useSuspenseQuery } from '@tanstack/react-query';

export const client = new QueryClient({ defaultOptions: { queries: { suspense: true, throwOnError: true } } });

export function useAll(enabled: boolean) {
  useSuspenseQuery({ queryKey: ['a'] });
  useQuery({ queryKey: ['b'], enabled });
  useQuery({ queryKey: ['c'], suspense: false });
  return useQuery({ queryKey: ['d'] }).status;
}

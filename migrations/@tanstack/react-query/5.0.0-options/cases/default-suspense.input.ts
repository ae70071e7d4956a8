import { QueryClient, useQuery } from '@tanstack/react-query';

export const client = new QueryClient({ defaultOptions: { queries: { suspense: true, useErrorBoundary: true } } });

export function useAll(enabled: boolean) {
  useQuery({ queryKey: ['a'] });
  useQuery({ queryKey: ['b'], enabled });
  useQuery({ queryKey: ['c'], suspense: false });
  return useQuery({ queryKey: ['d'] }).status;
}

import { useInfiniteQuery, useIsFetching, useIsMutating, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';

const load = async () => 1;
const save = async (title: string) => title;

export function useAll(queryKey: string[], id: number) {
  const client = useQueryClient();
  useQuery({ queryKey: ['books'], queryFn: load });
  useQuery<number>({ queryKey, queryFn: load, retry: 1 });
  useQuery({ queryKey, queryFn: load });
  useQuery({ queryKey, queryFn: load });
  useQuery({ queryKey, queryFn: load, ...(id ? { retry: 1 } : undefined) });
  useQuery({
    queryKey: ['book', id],
    queryFn: load,
    // Books seldom change.
    staleTime: 1000,

    retry: false, // for now
  });
  useInfiniteQuery({
    queryKey: ['pages'], // shared with the reader
    // One page at a time.
    queryFn: load,
    getNextPageParam: () => 1,
  });
  useQuery({
    queryKey: ['report'],
    queryFn: async () => {
      const text = `line one
line two`;
      return text;
    },
  });
  useMutation({
    mutationFn: save,
    onSuccess() {
      client.invalidateQueries({ queryKey: ['books'] });
      return client.invalidateQueries({ queryKey, exact: true }, { throwOnError: true });
    },
  });
  useMutation({ mutationFn: save });
  useMutation({ mutationKey: ['save'], mutationFn: save });
  useIsFetching({ queryKey: ['books'] });
  useIsMutating({ mutationKey: ['save'], exact: true });
  client.setQueriesData({ queryKey: ['books'] }, () => [], { updatedAt: 0 });
  client.refetchQueries({ queryKey }, { cancelRefetch: false });
  client.getQueryCache().find({ queryKey });
  client.prefetchQuery({ queryKey, queryFn: load });
  client.setQueryData(queryKey, 1);
}

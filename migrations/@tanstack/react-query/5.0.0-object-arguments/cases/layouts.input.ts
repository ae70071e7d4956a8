import { useInfiniteQuery, useIsFetching, useIsMutating, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';

const load = async () => 1;
const save = async (title: string) => title;

export function useAll(queryKey: string[], id: number) {
  const client = useQueryClient();
  useQuery(['books'], load);
  useQuery<number>(queryKey, load, { retry: 1 });
  useQuery(queryKey, { queryFn: load });
  useQuery(queryKey, load, {});
  useQuery(queryKey, load, id ? { retry: 1 } : undefined);
  useQuery(['book', id], load, {
    // Books seldom change.
    staleTime: 1000,

    retry: false // for now
  });
  useInfiniteQuery(
    ['pages'], // shared with the reader
    // One page at a time.
    load,
    {
      getNextPageParam: () => 1,
    },
  );
  useQuery(['report'], async () => {
    const text = `line one
line two`;
    return text;
  });
  useMutation(save, {
    onSuccess() {
      client.invalidateQueries(['books']);
      return client.invalidateQueries(queryKey, { exact: true }, { throwOnError: true });
    },
  });
  useMutation(save);
  useMutation(['save'], save);
  useIsFetching(['books']);
  useIsMutating(['save'], { exact: true });
  client.setQueriesData(['books'], () => [], { updatedAt: 0 });
  client.refetchQueries(queryKey, undefined, { cancelRefetch: false });
  client.getQueryCache().find(queryKey);
  client.prefetchQuery(queryKey, load);
  client.setQueryData(queryKey, 1);
}

import { type QueryClient, QueryClientProvider, dehydrate, useInfiniteQuery } from '@tanstack/react-query';

export function Root({ client }: { client: QueryClient }) {
  const { fetchNextPage, refetch } = useInfiniteQuery({ queryKey: ['pages'] });
  fetchNextPage({ pageParam: 2 });
  fetchNextPage({ cancelRefetch: false });
  refetch({ refetchPage: () => true });
  client.getQueryData(['pages'], { exact: false });
  dehydrate(client, { shouldDehydrateMutation: () => false });
  return <QueryClientProvider client={client} contextSharing />;
}

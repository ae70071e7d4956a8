import { QueryClient, useQuery } from '@tanstack/react-query';

const job = { queryKey: ['job'], queryFn: () => ({ done: true }) };

export function useJobs(client: QueryClient) {
  useQuery({ ...job, refetchInterval: ({ state: { data } }) => (data?.done ? false : 1000) });
  useQuery({ ...job, refetchInterval: ({ state: { data: result } }) => (result ? false : 1000) });
  useQuery({ ...job, refetchInterval: (query) => (query.state.data ? false : 1000) });
  useQuery({ ...job, refetchInterval: () => 1000 });
  useQuery({ ...job, select: (data) => data.done, refetchInterval: (done) => (done ? false : 1000) });
  client.setQueryDefaults(['job', 'log'], { retry: 1 });
  client.setQueryDefaults(['job'], { staleTime: 1 });
}

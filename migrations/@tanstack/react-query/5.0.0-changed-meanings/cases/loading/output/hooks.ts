import { useQuery } from '@tanstack/react-query';

export const makeHook =
  <Data>(load: () => Data) =>
  () =>
    useQuery({ queryKey: ['data'], queryFn: load, enabled: navigator.onLine, notifyOnChangeProps: ['data', 'isPending'] });

export const useBooks = makeHook(() => ['Emma']);

export function useTitle() {
  const { data, isPending: isLoading } = useBooks();
  return { title: data?.[0], isLoading };
}

import { useQuery } from '@tanstack/react-query';

export const makeHook =
  <Data>(load: () => Data) =>
  () =>
    useQuery({ queryKey: ['data'], queryFn: load, enabled: navigator.onLine, notifyOnChangeProps: ['data', 'isLoading'] });

export const useBooks = makeHook(() => ['Emma']);

export function useTitle() {
  const { data, isLoading } = useBooks();
  return { title: data?.[0], isLoading };
}

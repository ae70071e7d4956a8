import { useMutation, useQuery } from 'react-query';
import { load } from 'elsewhere';

const useBook = (id?: number) => useQuery(['book', id], load, { enabled: id !== undefined });

export function useScreen() {
  const { isLoading, isIdle, status } = useBook();
  const always = useQuery('shelves', load);
  const save = useMutation(load);
  return [isLoading, isIdle, status === 'idle', status === 'loading', always.isLoading, save.isIdle, save.status === 'idle'];
}

import { useMutation, useQuery } from '@tanstack/react-query';

export function useAll(enabled: boolean) {
  const shelf = useQuery({ queryKey: ['shelf'] });
  const book = useQuery({ queryKey: ['book'], enabled });
  return [useMutation({ mutationFn }).isPending, shelf.isLoading, book.isLoading];
}

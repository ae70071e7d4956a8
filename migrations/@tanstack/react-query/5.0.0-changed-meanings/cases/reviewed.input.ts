import { useQuery, useSuspenseQuery } from '@tanstack/react-query';

export function useAll(enabled: boolean) {
  const shelf = useQuery({ queryKey: ['shelf'] });
  const book = useQuery({ queryKey: ['book'], enabled });
  const author = useSuspenseQuery({ queryKey: ['author'] });
  return [shelf.isPending, shelf.isLoading, book.isLoading, author.isLoading];
}

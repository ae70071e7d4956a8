import { createTRPCReact } from '@trpc/react-query';

const api = createTRPCReact<Router>();

export function useShelf(page: number) {
  const books = api.shelf.books.list.useQuery({ page, cacheTime: 1 }, { keepPreviousData: true, cacheTime: 5, onError });
  const save = api.save.useMutation({ useErrorBoundary: true, onError });
  return [books.isLoading, books.isPreviousData, books.data?.isLoading, save.isPending, save.status === 'loading'];
}

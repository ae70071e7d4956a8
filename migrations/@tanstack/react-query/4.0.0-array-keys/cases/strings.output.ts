import { type QueryKey, useMutation, useQueries, useQuery, useQueryClient } from 'react-query';
import { load, save, unknownKey } from 'elsewhere';

enum Keys {
  Shelf = 'shelf',
}
const BOOKS = 'books';
const TYPED: QueryKey = ['typed'];
const keys = { all: 'authors', one: (id: number) => ['authors', id], named: (id: number) => `author-${id}` };

function useCached(key: QueryKey) {
  return useQuery(key, load);
}

export function useAll(id: number, queryKey: string, either: string | string[], maybe?: string) {
  const client = useQueryClient();
  useQuery(['books'], load);
  useQuery([BOOKS], load);
  useQuery([Keys.Shelf], load);
  useQuery(TYPED, load);
  useQuery([keys.all], load);
  useQuery(keys.one(id), load);
  useQuery([keys.named(id)], load);
  useQuery(['book-' + id], load);
  useQuery(id ? ['books', id] : ['books'], load);
  useQuery({ queryKey: [queryKey], queryFn: load });
  useCached(['cached']);
  useCached(['cached', id]);
  useMutation(['save'], save);
  useMutation(save, { mutationKey: ['save'] });
  useQueries({ queries: [{ queryKey: ['first'], queryFn: load }] });
  useQueries({
    queries: [1, 2].map((page) => ({
      queryKey: [`page-${page}`],
      queryFn: load,
    })),
  });
  client.setQueryData([BOOKS], []);
  client.invalidateQueries({ queryKey: [BOOKS] });
  client.invalidateQueries();

  useQuery(either, load);
  useQuery(unknownKey, load);
  client.invalidateQueries(maybe);
}

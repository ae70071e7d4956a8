import { QueryClient, queryOptions, useMutation, useQuery } from '@tanstack/react-query';
import { generatedOptions, useQuery as useOther } from 'elsewhere';

const client = new QueryClient();
const books = queryOptions({ queryKey: ['books'], queryFn: () => 1 });
const book = (id: number) => ({ queryKey: ['book', id], queryFn: () => id });

export function useAll() {
  useQuery(books);
  useQuery(book(1), client);
  useQuery(generatedOptions());
  useMutation({ mutationFn: async () => 1 }, client);
  client.invalidateQueries(books, { throwOnError: true });
  client.invalidateQueries();
  useOther(['books'], () => 1);
}

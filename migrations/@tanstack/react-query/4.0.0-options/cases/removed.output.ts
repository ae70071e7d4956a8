import { QueryClient, setLogger, useQuery } from 'react-query';
import { load } from 'elsewhere';

setLogger(console);
const client = new QueryClient({ defaultOptions: { queries: { retry: 1 } } });
client.getQueryCache().subscribe((event) => {
  if (event?.type === 'updated' || event?.type === 'observerAdded') console.log('queryUpdated');
});
client.getMutationCache().subscribe((mutation) => console.log(mutation));

export function useBooks() {
  useQuery('books', load, { onSuccess: console.log, notifyOnChangePropsExclusions: ['isStale'] });
  useQuery('shelves', load, { notifyOnChangeProps: ['data'] });
  useQuery('ping', async () => {
    await load();
  });
  useQuery('slow', () => {
    const promise = load();
    promise.cancel = () => {};
    return promise;
  });
  client.setQueryData('books', []);
  client.setQueryData('shelves', []);
}

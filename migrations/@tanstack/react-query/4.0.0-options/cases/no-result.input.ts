import { useQuery } from 'react-query';

export function useBook(id?: string) {
  useQuery('some', async () => {
    if (id) return fetch(id);
  });
  useQuery('all', async () => {
    if (id) return fetch(id);
    else throw new Error('No id');
  });
}

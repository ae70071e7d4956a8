import { type MutationCache, useQueryClient } from '@tanstack/react-query';

export function useSaves(cache: MutationCache, fetching: boolean) {
  const filters = { fetching: true };
  useQueryClient().getMutationCache().findAll({ fetching: true });
  cache.find({ mutationKey: ['save'], fetching: true });
  cache.findAll({ fetching: false });
  cache.findAll({ fetching });
  cache.findAll(filters);
  cache.findAll({ status: 'error' });
}

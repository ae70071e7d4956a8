import { useQueries, useQuery, useQueryClient } from '@tanstack/react-query';
import { load, lists, unknownKey } from 'elsewhere';

export function useAll() {
  useQuery(['books'], load);
  useQuery({ queryKey: unknownKey, queryFn: load });
  useQueries({ queries: [] });
  useQueries(lists);
  useQueryClient().invalidateQueries(unknownKey);
  new Map().get('books');
}

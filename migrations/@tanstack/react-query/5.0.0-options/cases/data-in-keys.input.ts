import { useQuery } from '@tanstack/react-query';

const keys = { report: (filter: object) => ['report', filter] };

export function useReport() {
  useQuery(keys.report({ cacheTime: 1, suspense: true }));
  useQuery({ queryKey: ['report', { cacheTime: 1 }], meta: { keepPreviousData: true } });
}

import { QueryClient, keepPreviousData, useQuery } from '@tanstack/react-query';

export const client = new QueryClient({ defaultOptions: { queries: { placeholderData: keepPreviousData } } });
export const useFresh = () => useQuery({ queryKey: ['a'], placeholderData: undefined });

import { type UseQueryOptions, useQuery, keepPreviousData } from '@tanstack/react-query';

export const usePage = (options: UseQueryOptions) => useQuery({ queryKey: ['a'], placeholderData: keepPreviousData, ...options });
export const fresh: UseQueryOptions = { placeholderData: undefined };

const useDraft = (options: object) => useQuery({ queryKey: ['b'], placeholderData: [], ...options });
useDraft({ keepPreviousData: true });

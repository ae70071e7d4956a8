import { type UseQueryOptions, useQuery } from '@tanstack/react-query';

export const usePage = (options: UseQueryOptions) => useQuery({ queryKey: ['a'], keepPreviousData: true, ...options });
export const fresh: UseQueryOptions = { keepPreviousData: false };

const useDraft = (options: object) => useQuery({ queryKey: ['b'], placeholderData: [], ...options });
useDraft({ keepPreviousData: true });

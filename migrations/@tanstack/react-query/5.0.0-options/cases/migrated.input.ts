import { keepPreviousData, queryOptions, useQuery } from '@tanstack/react-query';

const books = () => queryOptions({ queryKey: ['books'], gcTime: 1, placeholderData: keepPreviousData });

export const ownCache = { cacheTime: 1 };
export const useBooks = () => useQuery(books());

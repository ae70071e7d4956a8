import { useInfiniteQuery } from '@tanstack/react-query';

const FIRST = 1;
const getNextPageParam = (page: { next?: number }) => page.next;
const loadPage = ({ pageParam = FIRST }) => ({ next: pageParam + 1 });

export function useAll() {
  useInfiniteQuery({
    queryKey: ['inline'],
    queryFn: ({ pageParam = 0 }) => ({ next: pageParam + 1 }),
    getNextPageParam,
  });
  useInfiniteQuery({ queryKey: ['named'], queryFn: loadPage, getNextPageParam });
  useInfiniteQuery({ queryKey: ['none'], queryFn: ({ pageParam }) => ({ next: pageParam }), getNextPageParam });
  useInfiniteQuery({ queryKey: ['now'], queryFn: ({ pageParam = Date.now() }) => ({ next: pageParam }), getNextPageParam });
  useInfiniteQuery({ queryKey: ['manual'], queryFn: loadPage });
  useInfiniteQuery({ queryKey: ['false'], queryFn: loadPage, getNextPageParam: (page) => page.next < 9 && page.next });
  useInfiniteQuery({ queryKey: ['migrated'], queryFn: loadPage, initialPageParam: 5, getNextPageParam });
}

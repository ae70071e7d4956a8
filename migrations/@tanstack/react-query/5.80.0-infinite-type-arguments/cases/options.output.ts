import type { InfiniteData, UseInfiniteQueryOptions } from '@tanstack/react-query';

export type Old = UseInfiniteQueryOptions<string, Error, InfiniteData<string>, ['pages']>;
export type Migrated = UseInfiniteQueryOptions<string, Error, InfiniteData<string>, ['pages'], number>;

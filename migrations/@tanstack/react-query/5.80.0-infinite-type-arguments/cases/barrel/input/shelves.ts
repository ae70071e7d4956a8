import type * as data from './data';

export type Shelves = data.InfiniteQueryObserverOptions<string, Error, string[], string, ['shelves'], number>;

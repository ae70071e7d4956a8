import { QueryClient } from 'react-query';
import { dehydrate } from 'react-query/hydration';
import type { QueryKey } from 'react-query/types/core/types';
import { ReactQueryDevtools } from 'react-query/devtools';
import { type Persistor, persistQueryClient } from 'react-query/persistQueryClient-experimental';
import { createWebStoragePersistor } from 'react-query/createWebStoragePersistor-experimental';
import { sleep } from 'react-query/lib/core/utils';
import { withQuery } from 'react-query-extras';

const queryClient = new QueryClient();
const persistor: Persistor = createWebStoragePersistor({ storage: localStorage });
persistQueryClient({ queryClient, persistor });

export { ReactQueryDevtools, dehydrate, sleep, withQuery, type QueryKey };

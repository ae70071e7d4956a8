import { QueryClient } from '@tanstack/react-query';
import { dehydrate } from '@tanstack/react-query';
import type { QueryKey } from '@tanstack/react-query';
import { ReactQueryDevtools } from '@tanstack/react-query-devtools';
import { type Persister, persistQueryClient } from '@tanstack/react-query-persist-client';
import { createSyncStoragePersister } from '@tanstack/query-sync-storage-persister';
import { sleep } from 'react-query/lib/core/utils';
import { withQuery } from 'react-query-extras';

const queryClient = new QueryClient();
const persistor: Persister = createSyncStoragePersister({ storage: localStorage });
persistQueryClient({ queryClient, persister: persistor });

export { ReactQueryDevtools, dehydrate, sleep, withQuery, type QueryKey };

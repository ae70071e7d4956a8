import { persistQueryClient } from '@tanstack/react-query-persist-client';

persistQueryClient({ queryClient, persister: persistor });
await persistQueryClient({ queryClient, persister: persistor })[1];
persistQueryClient({ queryClient, persister: persistor })[1].then(render);

import { persistQueryClient } from 'react-query/persistQueryClient-experimental';

persistQueryClient({ queryClient, persistor });
await persistQueryClient({ queryClient, persistor });
persistQueryClient({ queryClient, persistor }).then(render);

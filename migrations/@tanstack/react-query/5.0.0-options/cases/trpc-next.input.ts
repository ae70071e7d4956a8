import { createTRPCNext } from '@trpc/next';

export const api = createTRPCNext<Router>({
  config() {
    return { links, queryClientConfig: { defaultOptions: { queries: { cacheTime: 0 } } } };
  },
});

import { HydrationBoundary, hashKey, useHydrate } from '@tanstack/react-query';

export function Page({ state }: { state: unknown }) {
  useHydrate(state);
  return <HydrationBoundary state={state}>{hashKey(['page'])}</HydrationBoundary>;
}

import { Hydrate, hashQueryKey, useHydrate } from '@tanstack/react-query';

export function Page({ state }: { state: unknown }) {
  useHydrate(state);
  return <Hydrate state={state}>{hashQueryKey(['page'])}</Hydrate>;
}

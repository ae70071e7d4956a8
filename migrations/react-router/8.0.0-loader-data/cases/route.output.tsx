import { type MetaFunction, useFetcher, useMatches } from 'react-router';
import type { Route } from './+types/route';

export function meta({ loaderData: data, matches }: Route.MetaArgs) {
  return [{ title: data.title }, { title: matches.find((match) => match.id === 'root')?.loaderData }];
}

export const otherMeta: MetaFunction = (args) => [{ title: args.loaderData }];

export function Crumbs() {
  const fetcher = useFetcher();
  return useMatches().map(({ loaderData: data, handle }) => [data, handle.data, fetcher.data]);
}

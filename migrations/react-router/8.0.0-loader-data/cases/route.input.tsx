import { type MetaFunction, useFetcher, useMatches } from 'react-router';
import type { Route } from './+types/route';

export function meta({ data, matches }: Route.MetaArgs) {
  return [{ title: data.title }, { title: matches.find((match) => match.id === 'root')?.data }];
}

export const otherMeta: MetaFunction = (args) => [{ title: args.data }];

export function Crumbs() {
  const fetcher = useFetcher();
  return useMatches().map(({ data, handle }) => [data, handle.data, fetcher.data]);
}

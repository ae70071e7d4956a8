import { type UseQueryResult, useQueries, useQuery } from '@tanstack/react-query';
import { settings, track } from 'elsewhere';

export function Plain() {
  const { data, isLoading, isError } = useQuery({ queryKey: ['plain'], notifyOnChangeProps: ['isLoading'] });
  const [first] = useQueries({ queries: [{ queryKey: ['first'] }] });
  return isLoading || first.isLoading || isError ? null : <b>{data?.title}</b>;
}

export function Disabled({ id }: { id?: string }) {
  const book = useQuery({ queryKey: ['book'], enabled: !!id, notifyOnChangeProps: ['isLoading'] });
  const unseen = useQuery({ queryKey: ['unseen'], ...settings });
  return book.isLoading || unseen.isLoading || book.isInitialLoading;
}

export function Narrowed() {
  const { data, isLoading, isError } = useQuery({ queryKey: ['narrowed'] });
  if (isLoading || isError) return null;
  return <b>{data.title}</b>;
}

export function Tested() {
  const { data, isLoading, error } = useQuery({ queryKey: ['tested'] });
  if (isLoading || error || !data) return null;
  return <b>{data.title}</b>;
}

export const isBusy = (query: UseQueryResult) => query.isLoading;

import { type QueryKey, useQuery } from 'react-query';
import type { FC } from 'react';

const useEither = (key: string | QueryKey) => useQuery(key);
const useGeneric = <Key extends QueryKey>(key: Key) => useQuery(key);

export const Shelf: FC<{ name: string; room?: string }> = ({ name, room }) => {
  useQuery([name]);
  useQuery([room ?? 'hall']);
  useEither(['either']);
  useGeneric(['generic']);
  return null;
};

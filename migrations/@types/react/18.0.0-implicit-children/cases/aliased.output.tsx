import type { FC, PropsWithChildren } from 'react';

type ShelfType = FC<PropsWithChildren> & { Item: FC<{ title: string }> };
interface BoxType extends FC<PropsWithChildren<{ wide: boolean }>> {
  size: number;
}
type Leaf = FC<{ text: string }>;

export const Shelf: ShelfType = ({ children }) => <ul>{children}</ul>;
export const Box: BoxType = (props) => <div>{props.children}</div>;
export const Text: Leaf = ({ text }) => <p>{text}</p>;

import type { FC } from 'react';

type ShelfType = FC & { Item: FC<{ title: string }> };
interface BoxType extends FC<{ wide: boolean }> {
  size: number;
}
type Leaf = FC<{ text: string }>;

export const Shelf: ShelfType = ({ children }) => <ul>{children}</ul>;
export const Box: BoxType = (props) => <div>{props.children}</div>;
export const Text: Leaf = ({ text }) => <p>{text}</p>;

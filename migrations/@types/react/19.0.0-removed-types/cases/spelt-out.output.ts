import { FunctionComponent, ReactElement, ReactNode } from 'react';

export type Child = ReactElement | string | number;
export type Children = (ReactElement | string | number)[] | Iterable<ReactNode> | ReadonlyArray<ReactNode>;
export type View = FunctionComponent<{ label: number | string }>;

import type { FC, HTMLAttributes, PropsWithChildren, ReactNode } from 'react';
import type { BoxProps } from 'some-kit';

interface Own {
  children?: ReactNode;
}
interface Inherited extends HTMLAttributes<HTMLElement> {}

export const A: FC<Own & { a: 1 }> = ({ children }) => <>{children}</>;
export const B: FC<Inherited> = ({ children }) => <>{children}</>;
export const C: FC<PropsWithChildren> = ({ children }) => <>{children}</>;
export const D: FC<{ tree: { children: string[] } }> = ({ tree }) => <>{tree.children}</>;
export const E: FC<BoxProps> = ({ children }) => <>{children}</>;

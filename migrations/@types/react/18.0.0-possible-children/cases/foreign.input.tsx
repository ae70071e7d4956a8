import type { FC } from 'react';
import type { BoxProps } from 'some-kit';

export const Box: FC<BoxProps> = ({ children }) => <>{children}</>;
export const Leaf: FC<BoxProps> = ({ color }) => <>{color}</>;

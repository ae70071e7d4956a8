import type { ReactNode } from 'react';

type ReactText = string;
export type Label = ReactText | ReactNode;

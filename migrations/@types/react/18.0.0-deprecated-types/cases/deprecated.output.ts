import type { FC } from 'react';

export type Label = FC<{ text: string | number }>;

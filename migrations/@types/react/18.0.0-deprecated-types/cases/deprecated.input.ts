import type { ReactText, VFC } from 'react';

export type Label = VFC<{ text: ReactText }>;

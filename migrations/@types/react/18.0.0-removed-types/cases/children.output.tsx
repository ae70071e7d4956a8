import { memo, ReactNode } from 'react';

export interface Props {
  children: ReactNode;
  footer: React.ReactNode | (() => string);
}
export const count = (tools: React.ReactChildren) => memo(() => <>{tools.count(null)}</>);

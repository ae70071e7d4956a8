import { memo, ReactChild, ReactChildren } from 'react';

export interface Props {
  children: ReactChild | ReactChildren;
  footer: React.ReactChildren | (() => string);
}
export const count = (tools: React.ReactChildren) => memo(() => <>{tools.count(null)}</>);

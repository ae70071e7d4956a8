import { ReactChild, ReactFragment, ReactNodeArray, VoidFunctionComponent } from 'react';

export type Child = ReactChild;
export type Children = ReactChild[] | ReactFragment | ReactNodeArray;
export type View = VoidFunctionComponent<{ label: React.ReactText | string }>;

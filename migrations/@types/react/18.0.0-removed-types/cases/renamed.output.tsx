import React, { FC, FunctionComponent } from 'react';

export type Components = [FC<{ a: 1 }>, FunctionComponent, React.ElementType, React.ForwardRefRenderFunction<HTMLElement>, FC];
export interface Old extends React.Props<HTMLElement> {}

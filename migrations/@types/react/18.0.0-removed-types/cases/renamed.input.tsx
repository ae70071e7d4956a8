import React, { FC, SFC, StatelessComponent } from 'react';

export type Components = [SFC<{ a: 1 }>, StatelessComponent, React.ReactType, React.RefForwardingComponent<HTMLElement>, FC];
export interface Old extends React.Props<HTMLElement> {}

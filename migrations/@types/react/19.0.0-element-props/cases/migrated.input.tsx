import { Children, type ReactElement, type ReactNode, cloneElement, isValidElement } from 'react';

export const titleOf = (tab: ReactElement<{ title: string }>) => tab.props.title;
export const keyed = (tab: ReactElement) => cloneElement(tab, { key: (tab.props as { id: string }).id });
export const names = (nodes: ReactNode) =>
  Children.map(nodes, (child) => isValidElement<{ name: string }>(child) && child.props.name);

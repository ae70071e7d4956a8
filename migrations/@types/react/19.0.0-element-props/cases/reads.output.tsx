import { Children, type ReactElement, type ReactNode, cloneElement, isValidElement } from 'react';

export const titleOf = (tab: ReactElement<any>) => tab.props.title;
export const Tip = ({ children }: { children: ReactElement<any> }) => cloneElement(children, { title: 'tip' });
export const names = (nodes: ReactNode) => Children.map(nodes, (child) => isValidElement<Record<string, any>>(child) && child.props.name);
export const idOf = (node: ReactNode) => (node as ReactElement<any>).props.id;

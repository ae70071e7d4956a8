import { Children, type ReactElement, type ReactNode, cloneElement, isValidElement } from 'react';

export const titleOf = (tab: ReactElement) => tab.props.title;
export const Tip = ({ children }: { children: ReactElement }) => cloneElement(children, { title: 'tip' });
export const names = (nodes: ReactNode) => Children.map(nodes, (child) => isValidElement(child) && child.props.name);
export const idOf = (node: ReactNode) => (node as ReactElement).props.id;

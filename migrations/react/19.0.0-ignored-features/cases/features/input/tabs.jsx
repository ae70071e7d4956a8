import { Children, isValidElement } from 'react';

export const Tabs = ({ children }) => Children.map(children, (child) => isValidElement(child) && child.ref);
export const Tab = () => null;
Tabs.propTypes = {};
Tab.propTypes = {};

import React, { type ReactElement } from 'react';

type Item = ReactElement<any> | null;
interface FadeProps {
  children: React.ReactElement<any>;
  icon: React.ReactElement;
}

export const Fade = React.forwardRef<HTMLElement, FadeProps>(({ children, icon }, ref) => (
  <>
    {icon}
    {React.cloneElement(children, { ref, className: children.props.className })}
  </>
));

export const Group = (props: { children: ReactElement<any> | ReactElement<any>[] }) =>
  React.Children.map(props.children, (radio) => radio.props.value);

export class Menu extends React.Component<{ items: Item[] }> {
  render() {
    const { items } = this.props;
    return items.map((item) => item?.props.label);
  }
}

// @ts-expect-error: the props are not typed
export const known = (tab: ReactElement) => tab.props.title;

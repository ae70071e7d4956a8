import React, { FC, forwardRef, PropsWithChildren } from 'react';

interface Props {
  title: string;
}

export const Bare: React.FC<React.PropsWithChildren> = ({ children }) => <>{children}</>;
export const Card: FC<PropsWithChildren<Props>> = (props) => <section title={props.title}>{props.children}</section>;
export const Field = forwardRef<HTMLElement, PropsWithChildren<Props>>(({ children }, ref) => <b ref={ref}>{children}</b>);
const PassesOn: FC<PropsWithChildren<Props>> = ({ title, ...rest }) => <p {...rest} />;
export const used = <PassesOn title="">text</PassesOn>;

export class Page extends React.Component<React.PropsWithChildren<Props>, { open: boolean }> {
  render() {
    const { title, children } = this.props;
    return <main title={title}>{children}</main>;
  }
}

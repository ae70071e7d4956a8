import React, { FC, forwardRef } from 'react';

interface Props {
  title: string;
}

export const Bare: React.FC = ({ children }) => <>{children}</>;
export const Card: FC<Props> = (props) => <section title={props.title}>{props.children}</section>;
export const Field = forwardRef<HTMLElement, Props>(({ children }, ref) => <b ref={ref}>{children}</b>);
const PassesOn: FC<Props> = ({ title, ...rest }) => <p {...rest} />;
export const used = <PassesOn title="">text</PassesOn>;

export class Page extends React.Component<Props, { open: boolean }> {
  render() {
    const { title, children } = this.props;
    return <main title={title}>{children}</main>;
  }
}

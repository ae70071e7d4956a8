import { Button, Comment, PageHeader, type CommentProps, type PageHeaderProps } from 'antd';

export const Header = (props: PageHeaderProps) => <PageHeader {...props} extra={<Button />} />;
export const Remark = (props: CommentProps) => <Comment {...props} />;

import { Button, type CommentProps } from 'antd';
import { Comment } from '@ant-design/compatible';
import { PageHeader, type PageHeaderProps } from '@ant-design/pro-layout';

export const Header = (props: PageHeaderProps) => <PageHeader {...props} extra={<Button />} />;
export const Remark = (props: CommentProps) => <Comment {...props} />;

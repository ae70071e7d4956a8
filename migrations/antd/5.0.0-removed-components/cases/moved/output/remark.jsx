import { Comment as Remark } from '@ant-design/compatible';

export const remark = <Remark content="Done" />;

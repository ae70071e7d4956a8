import Remark from 'antd/es/comment';

export const remark = <Remark content="Done" />;

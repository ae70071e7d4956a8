import Header from 'antd/lib/page-header';

export const header = <Header title="Orders" />;

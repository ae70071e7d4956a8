import { PageHeader as Header } from '@ant-design/pro-layout';

export const header = <Header title="Orders" />;

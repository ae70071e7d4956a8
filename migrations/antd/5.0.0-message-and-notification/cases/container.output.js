import { notification } from 'antd';

notification.config({ top: 80 });
notification.warning({ message: 'Low stock', top: 80 });
export const notify = (type, message) => notification[type]({ message });

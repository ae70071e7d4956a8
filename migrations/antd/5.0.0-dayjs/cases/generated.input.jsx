import { DatePicker } from 'antd';
import moment from 'moment';
import config from 'rc-picker/lib/generate/moment';

const MomentPicker = DatePicker.generatePicker(config);
export const day = <MomentPicker defaultValue={moment()} />;

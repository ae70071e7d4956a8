import { DatePicker } from 'antd';
import moment from 'moment';

const { RangePicker } = DatePicker;
export const day = <DatePicker defaultValue={moment()} />;
export const span = <RangePicker onChange={([start]) => moment(start)} />;

import { BackTop } from 'antd';

export const up = <BackTop>Up</BackTop>;

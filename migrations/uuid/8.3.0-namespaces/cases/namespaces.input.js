import { v3, v5 } from 'uuid';

const ORDERS = 'aaaaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee';

export const orderId = (number) => v5(number, ORDERS);
export const pageId = (url) => v3(url, '6ba7b811-9dad-11d1-80b4-00c04fd430c8');
export const hostId = (host) => v5(host, v5.DNS);

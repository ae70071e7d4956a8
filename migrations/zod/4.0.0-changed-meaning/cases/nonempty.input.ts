import { z } from 'zod';

const Order = z.object({ lines: z.string().array().nonempty(), coupons: z.array(z.string()).nonempty() });

const order = Order.parse({});
export const [headline] = order.lines;
export const count = order.coupons.length;

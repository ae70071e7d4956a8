import { number, onumber, record } from 'zod';

export const Counts = record(number());
export const Limit = onumber();

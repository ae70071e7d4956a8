import { number, record, string } from 'zod';

export const Counts = record(string(), number());
export const Limit = number().optional();

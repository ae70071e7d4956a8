import { ZodString, z } from 'zod';

export const Link = z.string().url();
export const isText = (schema: unknown) => schema instanceof ZodString;

import * as z from 'zod';
import * as old from 'zod/v3';

export type A = z.ZodType<number, string> | z.ZodType<any, any, any> | z.ZodSchema<number>;
export type B = z.ZodObject<z.ZodRawShape, z.core.$strict> | old.AnyZodObject;
z.record(z.string(), z.number());
z.function({ input: [z.string()], output: z.void() });
old.record(old.string().ip());

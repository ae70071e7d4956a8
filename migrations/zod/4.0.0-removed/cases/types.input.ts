import type { AnyZodObject, ZodEffects, ZodInvalidTypeIssue, ZodType, ZodTypeDef } from 'zod';
import { z } from 'zod';

export type A = ZodType<number, ZodTypeDef, string>;
export type B<T> = z.ZodSchema<T, z.ZodTypeDef>;
export type C = ZodType<number, any, unknown>;
export type D = AnyZodObject | z.AnyZodObject | ZodEffects<A>;
export type E = z.SafeParseReturnType<string, number>;
export type F = z.ZodObject<z.ZodRawShape, 'strip', z.ZodTypeAny> | z.ZodObject<z.ZodRawShape, 'strict'>;
export type G = ZodInvalidTypeIssue | z.ZodTooBigIssue;
export type H = z.ZodDiscriminatedUnion<'kind', [D]> | z.ZodEnum<['a']>;
export const isSchema = (value: unknown) => value instanceof z.ZodSchema;

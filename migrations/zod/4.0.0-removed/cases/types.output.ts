import type { ZodObject, ZodEffects, ZodType } from 'zod';
import { z } from 'zod';

export type A = ZodType<number, string>;
export type B<T> = z.ZodSchema<T, T>;
export type C = ZodType<number, unknown>;
export type D = ZodObject | z.ZodObject | ZodEffects<A>;
export type E = z.ZodSafeParseResult<number>;
export type F = z.ZodObject<z.ZodRawShape> | z.ZodObject<z.ZodRawShape, z.core.$strict>;
export type G = z.core.$ZodIssueInvalidType | z.core.$ZodIssueTooBig;
export type H = z.ZodDiscriminatedUnion<[D], 'kind'> | z.ZodEnum<['a']>;
export const isSchema = (value: unknown) => value instanceof z.ZodType;

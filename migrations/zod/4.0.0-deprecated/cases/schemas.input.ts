import { type ZodIssue, type ZodTypeAny, z } from 'zod';

declare const Color: { Red: 'red' };
const Base = z.object({ id: z.string() });
const Closed = z.object({ name: z.string() }).strict();

z.string().email().max(80, { message: 'Too long' });
z
  .string()
  .datetime({ offset: true })
  .optional();
z.string().trim().email();
z.string().url('A link');
z.nativeEnum(Color);
z.object({ message: z.string() }).passthrough();
Base.passthrough();
Base.merge(z.object({ age: z.number().step(1) }));
Base.merge(Closed);
Closed.merge(Base);
export const widen = (other: z.ZodObject) => Base.merge(other);

Base.superRefine((_, ctx) => ctx.addIssue({ code: z.ZodIssueCode.custom, message: 'Kept' }));
export const made = { code: z.ZodIssueCode.custom };
export function check(schema: ZodTypeAny): ZodIssue[] | object {
  const result = schema.safeParse(1);
  return result.success ? [] : [result.error.flatten().fieldErrors, result.error.format()];
}

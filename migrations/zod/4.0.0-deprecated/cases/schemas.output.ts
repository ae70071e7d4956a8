import { type ZodType, z } from 'zod';

declare const Color: { Red: 'red' };
const Base = z.object({ id: z.string() });
const Closed = z.strictObject({ name: z.string() });

z.email().max(80, { error: 'Too long' });
z
  .iso.datetime({ offset: true })
  .optional();
z.string().trim().email();
z.string().url('A link');
z.enum(Color);
z.looseObject({ message: z.string() });
Base.loose();
Base.extend(z.object({ age: z.number().multipleOf(1) }).shape);
Base.extend(Closed.shape).strict();
Closed.extend(Base.shape).strip();
export const widen = (other: z.ZodObject) => Base.merge(other);

Base.superRefine((_, ctx) => ctx.addIssue({ code: 'custom', message: 'Kept' }));
export const made = { code: 'custom' as const };
export function check(schema: ZodType): z.core.$ZodIssue[] | object {
  const result = schema.safeParse(1);
  return result.success ? [] : [z.flattenError(result.error).fieldErrors, z.formatError(result.error)];
}

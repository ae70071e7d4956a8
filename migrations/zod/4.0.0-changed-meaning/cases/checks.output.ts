import { zodResolver } from '@hookform/resolvers/zod';
import { z } from 'zod';

z.string().trim().guid('An id');
z.number().min(Number.MIN_SAFE_INTEGER).max(Number.MAX_SAFE_INTEGER);
z.number().int().safe();
z.string().base64url();
z.string().datetime({ offset: true });
z.string().nonempty();
z.array(z.string()).nonempty().parse([])[0];
z.unknown().refine((value): value is string => typeof value === 'string');
z.promise(z.string());

const Form = z.object({ age: z.coerce.number<number>().min(1), days: z.array(z.coerce.date<Date>()) });
export const resolver = zodResolver(Form);
export const Query = z.object({ page: z.coerce.number() });

import { z } from 'zod';

declare const fromEnv: string;
const Retry = z.object({ times: z.number().default(3) });

// Parsing changes or refuses these.
Retry.prefault({});
z.string().transform(Number).prefault('80');
z.string().trim().prefault(' a ');
z.string().min(1).prefault('');
z.string().url().prefault(fromEnv);
z.coerce.number().prefault('1' as never);
z.array(Retry).prefault([{}]);
export const orEmpty = (schema: z.ZodTypeAny) => schema.prefault({});

// It gives these back as they are.
Retry.default({ times: 1 });
Retry.nullish().default(null);
Retry.array().default(() => []);
z.object({ note: z.string().optional() }).default({});
z.number().int().min(1).default(50 * 1024);
z.coerce.number().default(80);
z.string().url().default('http://localhost');
z.string().default(fromEnv).transform(Number);
z.union([z.boolean(), z.string()]).default(false);

z.string().default('a').optional();
z.string().optional().default('a');
Retry.extend({ name: z.string() }).partial();
Retry.extend({ name: z.string() }).omit({ times: true }).partial();

import { z } from 'zod';

declare const fromEnv: string;
const Retry = z.object({ times: z.number().default(3) });

// Parsing changes or refuses these.
Retry.default({});
z.string().transform(Number).default('80');
z.string().trim().default(' a ');
z.string().min(1).default('');
z.string().url().default(fromEnv);
z.coerce.number().default('1' as never);
z.array(Retry).default([{}]);
export const orEmpty = (schema: z.ZodTypeAny) => schema.default({});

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

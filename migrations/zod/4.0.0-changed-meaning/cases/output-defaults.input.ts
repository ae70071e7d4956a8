import { z } from 'zod';

const Count = z.string().optional().transform(Number).pipe(z.number());
const Flag = z.enum(['on', 'off']).transform((text) => text === 'on');
const WORKERS = 4;

// These are what the schema gives, so they are written for zod 4.
Count.default(WORKERS);
Flag.default(() => false);
z.string().transform((text) => text.split(',')).default([]);
z.object({ workers: Count, name: z.string() }).default({ workers: 1, name: 'a' });
Flag.array().default([true]);

// These are what it takes.
Count.default('4');
Flag.array().default(['on']);
z.union([z.string(), z.number()]).transform(Number).default(4);
z.coerce.string().transform((text) => text.length).default(10);

import { z } from 'zod';

z.record(z.string().regex(/^[a-z]+$/, 'Use lower case'), z.number());
z.record(z.string().min(1), z.number());
z.object({ legacy: z.literal(undefined) });

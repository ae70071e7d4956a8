import { z } from 'zod';

const Whole = z.coerce.number().int();

z.string().trim().pipe(z.coerce.number<string>().int().min(1));
z.string().default('1').pipe(z.coerce.number<string>().positive());
z.union([z.string(), z.number()]).pipe(z.coerce.date<string | number>().min(new Date(0)));
z.string().pipe(Whole);
z.string().optional().pipe(z.coerce.number().optional());

// These compile as they are.
z.string().pipe(z.coerce.number());
z.string().pipe(z.coerce.number<string>().int());
z.unknown().pipe(z.coerce.number().int());
z.coerce.number().pipe(z.number().int());

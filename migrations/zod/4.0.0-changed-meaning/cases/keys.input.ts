import { z } from 'zod';

const Level = z.enum(['low', 'high']);
const payload = z.unknown();

z.record(Level, z.number());
z.record(z.union([z.literal('a'), Level]), z.number());
z.record(z.union([z.string(), Level]), z.number());
z.record(Level);
export const byKey = (key: z.ZodTypeAny) => z.record(key, z.number());

z.object({
  payload,
  data: z.any().describe('Anything'),
  id: z.union([z.string(), z.undefined()]),
  meta: z.any().optional(),
  note: z.string().nullish().transform((value) => value ?? undefined),
  list: z.any().array(),
  file: z.any().refine(Boolean),
});

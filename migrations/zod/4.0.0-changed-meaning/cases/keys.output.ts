import { z } from 'zod';

const Level = z.enum(['low', 'high']);
const payload = z.unknown();

z.partialRecord(Level, z.number());
z.partialRecord(z.union([z.literal('a'), Level]), z.number());
z.record(z.union([z.string(), Level]), z.number());
z.record(Level);
export const byKey = (key: z.ZodTypeAny) => z.record(key, z.number());

z.object({
  payload: payload.optional(),
  data: z.any().describe('Anything').optional(),
  id: z.union([z.string(), z.undefined()]).optional(),
  meta: z.any().optional(),
  note: z.string().nullish().transform((value) => value ?? undefined),
  list: z.any().array(),
  file: z.any().refine(Boolean),
});

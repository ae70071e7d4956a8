import { z } from 'zod';

z.object({
  data: z.any(),
  debug: z.coerce.boolean(),
  handler: z.custom<() => void>(),
  verbose: z.coerce.boolean().default(false),
  meta: z.unknown().optional(),
  port: z.coerce.number(),
});

import { z } from 'zod';

const Flags = z.object({
  port: z.number().describe('Where to listen').default(80),
  host: z.string().optional().describe('What to bind'),
});

Flags.shape.port.description;
Flags.shape.host.description;
export const help = Object.values(Flags.shape).map((flag) => flag.description);
export const label = (schema: z.ZodTypeAny) => schema.description;

import { z } from 'zod';

const Job = z.object({ owner: z.string().optional(), retries: z.number().default(2), tag: z.string().catch('') });

Job.required();
Job.required({ owner: true });

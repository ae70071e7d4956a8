import { z } from 'zod';
import { z as old } from 'zod/v3';

z.string({ error: 'Needed' }).refine(Boolean, { message: 'Empty' });
z.object({ description: z.string(), required_error: z.string(), coerce: z.boolean() });
z.setErrorMap((issue) => issue.code);
old.string({ required_error: 'Needed' });

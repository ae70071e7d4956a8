import { z } from 'zod';

z.number().catch(({ error }) => error.issues.length);
z.string().catch((failure) => failure.error.message);
z.number().catch((failure) => failure.error.issues.length);
Promise.resolve().catch((failure) => failure.error.errors);

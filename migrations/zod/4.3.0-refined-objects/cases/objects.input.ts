import { z } from 'zod';

const Fields = z.object({ password: z.string(), again: z.string() });
const Signup = Fields.refine(({ password, again }) => password === again);

Signup.omit({ again: true }).partial();
Signup.extend({ name: z.string() }).pick({ name: true });
Signup.extend({ password: z.string().min(8) });

// These still work.
Signup.extend({ name: z.string() });
Fields.partial().refine(Boolean);
z.object(Signup.shape).partial();
z.object({ signup: Signup }).partial();

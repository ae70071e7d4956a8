import { z } from 'zod';

class Labels {}
const Texts = z.record(z.string());

Texts.parse({ ...process.env });
Texts.parse(new Labels());
z.object({ HOME: z.string() }).parse(process.env);

import { z } from 'zod';

declare const issue: string;
const messages = { error: (issue: { code?: string; input?: unknown }) => (issue.input === undefined ? 'Fill this in' : undefined) };

z.string({ error: (issue) => (issue.input === undefined ? 'Needed' : undefined) }).min(2);
z.number({ error: (issue) => (issue.input !== undefined && issue.code === 'invalid_type' ? 'A number' : undefined) });
z.string({ error: (issue2) => (issue2.code === 'invalid_type' ? issue : undefined) });
z.object(
  {},
  {
    error: (issue) =>
      issue.input === undefined
        ? 'Needed'
        : issue.code === 'invalid_type'
          ? 'An object'
          : undefined,
  },
).strict().describe('The body');
z.enum(['a'], { error: (issue) => (issue.input === undefined ? 'Needed' : typeof issue.input !== 'string' ? 'A string' : undefined) });
z.date({ error: (issue) => (issue.input !== undefined && !(issue.input instanceof Date) ? 'A date' : undefined) });
z.literal(true);
z.string({ message: 'Wins' });
z.string(messages);
z.boolean(messages);
z.coerce.number().int();
z.string().min(1).describe('A name').optional();

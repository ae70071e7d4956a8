import { z } from 'zod';

const { error } = z.date().safeParse(input);
expect(error.issues[0]).toMatchObject({ received: 'string' });

// Whole issues are judged with the other expectations.
expect(error.issues).toEqual([{ code: 'invalid_type', received: 'string', path: [] }]);
expect(error.issues).toEqual([{ code: 'invalid_type', received: 'Invalid Date', path: [] }]);

import { z } from 'zod';

declare const issue: string;
const messages = { required_error: 'Fill this in' };

z.string({ required_error: 'Needed' }).min(2);
z.number({ invalid_type_error: 'A number' });
z.string({ required_error: issue, invalid_type_error: issue });
z.object(
  {},
  {
    required_error: 'Needed',
    invalid_type_error: 'An object',
    description: 'The body',
  },
).strict();
z.enum(['a'], { required_error: 'Needed', invalid_type_error: 'A string' });
z.date({ invalid_type_error: 'A date' });
z.literal(true, { invalid_type_error: 'Agree' });
z.string({ message: 'Wins', required_error: 'Loses' });
z.string(messages);
z.boolean(messages);
z.number({ coerce: true }).int();
z.string({ description: 'A name' }).min(1).optional();

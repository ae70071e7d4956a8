import { ZodError } from 'zod';

expect(result.error).toStrictEqual(new ZodError([{ code: 'custom', path: [], message: 'No' }]));
expect(render(new ZodError([]))).toEqual('');

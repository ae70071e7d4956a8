import * as z from 'zod';

const required = () => ({ message: 'Needed' });

z.enum(['a'], { error: () => ({ message: 'Pick one' }) });
z.string({ error: required });
z.string({ error: (_) => (_.input === '' ? { message: 'Empty' } : undefined) });
z.string({ error: required }).min(1);
z.string({ errorMap: (issue) => ({ message: issue.code }) });
z.string().parse('', { error: required });
z.setErrorMap((issue, ctx) => ({ message: ctx.defaultError }));

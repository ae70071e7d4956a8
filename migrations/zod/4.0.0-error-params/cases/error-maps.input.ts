import * as z from 'zod';

const required = () => ({ message: 'Needed' });

z.enum(['a'], { errorMap: () => ({ message: 'Pick one' }) });
z.string({ errorMap: required });
z.string({ errorMap: (_, ctx) => (ctx.data === '' ? { message: 'Empty' } : { message: ctx.defaultError }) });
z.string({ errorMap: required }).min(1);
z.string({ errorMap: (issue) => ({ message: issue.code }) });
z.string().parse('', { errorMap: required });
z.setErrorMap((issue, ctx) => ({ message: ctx.defaultError }));

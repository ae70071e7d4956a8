import z from 'zod';

const ok = (value: string) => value !== '';

z.string().refine(ok, { error: 'Empty' });
z.string().refine(ok, { error: ({ input: value }) => `${value} is wrong`, path: ['name'] });
z.string().refine(ok, (value) => ({ message: value.toUpperCase() }));

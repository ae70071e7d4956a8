import z from 'zod';

const ok = (value: string) => value !== '';

z.string().refine(ok, () => ({ message: 'Empty' }));
z.string().refine(ok, (value) => ({ message: `${value} is wrong`, path: ['name'] }));
z.string().refine(ok, (value) => ({ message: value.toUpperCase() }));

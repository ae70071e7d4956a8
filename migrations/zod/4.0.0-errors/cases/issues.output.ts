import { z } from 'zod';

export function explain(error: z.ZodError) {
  for (const issue of error.issues) {
    if (issue.code === 'invalid_format' || issue.code === z.ZodIssueCode.invalid_format) return 'format';
    if (issue.code === 'invalid_enum_value') return issue.options;
    if (issue.code === 'invalid_union') return issue.unionErrors;
    if (issue.code === 'too_small' || issue.message === 'Required') return issue.path;
  }
}

export const List = z.array(z.string()).superRefine((items, ctx) => {
  ctx.addIssue({ code: z.ZodIssueCode.too_big, maximum: 3, origin: 'array', inclusive: true });
  ctx.addIssue({ code: z.ZodIssueCode.invalid_date, path: ctx.path });
  ctx.addIssue({ code: 'custom', message: 'Fine' });
  z.string().safeParse(items[0]).error?.issues.forEach((issue) => ctx.addIssue({ ...issue }));
});

import { rest } from 'msw';

export const handlers = [
  rest.post('/loans', (req, res, ctx) => {
    if (req.body.overdue) return res(ctx.status(402));
  }),
  rest.post('/loans', async (req, res, ctx) => ((await req.json()).renewed ? res(ctx.status(409)) : undefined)),
  rest.post('/loans', async (req, res, ctx) => res(ctx.json([await req.text(), req.body.days]))),
  rest.put('/loans', (req, res, ctx) => {
    if (req.body.days > 30) return res(ctx.status(400));
    else return res();
  }),
  rest.patch('/loans', (req, res, ctx) => res(ctx.json({ days: req.body?.days }))),
];

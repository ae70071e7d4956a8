import { rest } from 'msw';

export const handlers = [
  rest.post('/required', (req, res, ctx) => {
    if (!req.body || typeof req.body !== 'object') return res(ctx.status(400));
    return res(ctx.text(req.body.title));
  }),
  rest.post('/encoded', (req, res, ctx) => res(ctx.text(new URLSearchParams(req.body).get('title')))),
  rest.post('/either', (req, res, ctx) => {
    if (typeof req.body !== 'object') return res(ctx.text(req.body));
    return res(ctx.text(req.body.title));
  }),
];

import { rest } from 'msw';
import { audit, guarded } from 'other';

export const handlers = [
  rest.get('/helper', (req, res, ctx) => fail(res, ctx)),
  rest.get('/maybe', (req, res, ctx) => res(slow && ctx.delay(), ctx.json([]))),
  rest.get('/sometimes', (req, res, ctx) => (req.headers.has('a') ? res.once(ctx.status(500)) : res())),
  rest.get('/order', (req, res, ctx) => res(ctx.status(calls++ ? 200 : 500), ctx.json({ calls }))),
  rest.get('/wrapped', guarded((req, res, ctx) => res())),
  rest.post('/echo', (req, res, ctx) => res(ctx.json(req.body ? req.body : []))),
  rest.post('/audited', (req, res) => {
    audit(req);
    return res();
  }),
  rest.delete('/empty', (req, res, ctx) => res(ctx.status(204), ctx.json({}))),
];

import { http, HttpResponse } from 'msw';
import { audit, guarded } from 'other';

export const handlers = [
  http.get('/helper', (req, res, ctx) => fail(res, ctx)),
  http.get('/maybe', (req, res, ctx) => res(slow && ctx.delay(), ctx.json([]))),
  http.get('/sometimes', (req, res, ctx) => (req.headers.has('a') ? res.once(ctx.status(500)) : res())),
  http.get('/order', (req, res, ctx) => res(ctx.status(calls++ ? 200 : 500), ctx.json({ calls }))),
  http.get('/wrapped', guarded((req, res, ctx) => res())),
  http.post('/echo', ({ request }) => HttpResponse.json(request.body ? request.body : [])),
  http.post('/audited', ({ request }) => {
    audit(request);
    return new HttpResponse();
  }),
  http.delete('/empty', () => HttpResponse.json({}, { status: 204 })),
];

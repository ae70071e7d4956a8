import { graphql, rest } from 'msw';

export const handlers = [
  rest.get('/json', (req, res, ctx) => res(ctx.status(200), ctx.json({ ok: true }))),
  rest.get('/nothing', (_, res) => res()),
  rest.get('/status', (_, res, ctx) => res(ctx.status(418, 'Short and stout'))),
  rest.get('/text', (_, res, { text, status }) => res(status(201), text('made'))),
  rest.get('/xml', (_, res, ctx) => res(ctx.xml('<a/>'))),
  rest.get('/bytes', (_, res, ctx) => res(ctx.set('Content-Type', 'image/png'), ctx.body(picture))),
  rest.get('/headers', (_, res, ctx) => res(ctx.set({ etag: '1', 'X-Page': page }), ctx.set(common))),
  rest.get('/overwritten', (_, res, ctx) => res(ctx.text('<p>'), ctx.set('Content-Type', 'text/html'))),
  rest.get('/cookies', (_, res, ctx) => res(ctx.cookie('a', 'x y'), ctx.cookie('b', token, { path: '/', httpOnly: true }))),
  rest.get('/long', (req, res, ctx) => {
    return res(
      // The shelf is full.
      ctx.status(409),
      ctx.json({
        reason: `one
          two`,
      }),
    );
  }),
  rest.get('/once', (_, res, ctx) => res.once(ctx.status(503))),
  rest.get('/down', (_, res) => {
    res.networkError('refused');
  }),
  rest.get('/real', (req) => req.passthrough()),
  rest.get('/patched', async (req, res, ctx) => {
    const real = await ctx.fetch(req);
    return res(ctx.json({ ...(await real.json()), extra: 1 }));
  }),
  graphql.query('Book', (req, res, ctx) => res(ctx.data({ id: req.variables.id }))),
  graphql.link('/api').mutation('Lend', (req, res, ctx) => res(ctx.errors([{ message: 'no' }]), ctx.extensions({ retry: 1 }))),
  graphql.operation((req, res, ctx) => res(ctx.status(500), ctx.field('name', req.operationName))),
];

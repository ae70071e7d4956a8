import { rest } from 'msw';

export const handlers = [
  rest.get('/one', (req, res, ctx) => res(ctx.json([req.url.searchParams.get('q'), req.url.href, req.id]))),
  rest.get('/many/:id', (req, res, ctx) => {
    const { id } = req.params;
    const from = req.url.searchParams.get('from');
    const url = req.url.pathname;
    return res(ctx.json({ id, from, url, session: req.cookies.session, all: req.headers.all() }));
  }),
  rest.get('/apart', (req, res, ctx) => {
    const { params, url, headers } = req;
    return res(ctx.json([params, url.search, headers.get('a')]));
  }),
  rest.get('/taken', (req, res, ctx) => {
    const request = log.next();
    const params = new URLSearchParams(req.params.q);
    return res(ctx.json([request, params, req.method, items.map((res) => res.id)]));
  }),
  rest.post<Draft, { shelf: string }, Book>('/:shelf', async (req, res, ctx) => res(ctx.json<Book>(await req.json()))),
  rest.put<Draft>('/typed', (req, res, ctx) => res(ctx.text(req.body.title))),
  rest.put('/given', async (req, res, ctx) => {
    const { title } = await req.json<Draft>();
    return res(ctx.text(title));
  }),
  rest.post('/fields', (req, res, ctx) => {
    if (req.body.title === '') return res(ctx.status(400));
    return res(ctx.json({ ...req.body, id: 1 }));
  }),
  rest.post('/cast', (req, res, ctx) => {
    const { title } = req.body as Draft;
    return res(ctx.text(title));
  }),
  rest.post('/either', (req, res) => {
    received = req.body;
    return res();
  }),
  rest.post<{ a: 1 }>('/object', (req, res, ctx) => res(ctx.json(req.body))),
  rest.post('/parsed', (req, res, ctx) => res(ctx.json(JSON.parse(req.body as string)))),
];

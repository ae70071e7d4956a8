import { rest } from 'msw';

export const handlers = [
  rest.get('/seen', (req, res, ctx) => {
    const query = req.url.searchParams;
    query.delete('token');
    return res(ctx.text(req.url.href));
  }),
  rest.get('/fetched', async (req, res, ctx) => {
    req.url.hostname = 'mirror.example.test';
    return res(ctx.text(await (await ctx.fetch(req)).text()));
  }),
  rest.get('/alone', ({ url }, res, ctx) => {
    url.searchParams.sort();
    return res(ctx.text(url.search));
  }),
];

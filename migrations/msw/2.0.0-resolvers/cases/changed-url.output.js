import { http, HttpResponse } from 'msw';

export const handlers = [
  http.get('/seen', (req, res, ctx) => {
    const query = req.url.searchParams;
    query.delete('token');
    return res(ctx.text(req.url.href));
  }),
  http.get('/fetched', async (req, res, ctx) => {
    req.url.hostname = 'mirror.example.test';
    return res(ctx.text(await (await ctx.fetch(req)).text()));
  }),
  http.get('/alone', ({ request }) => {
    const url = new URL(request.url);
    url.searchParams.sort();
    return HttpResponse.text(url.search);
  }),
];

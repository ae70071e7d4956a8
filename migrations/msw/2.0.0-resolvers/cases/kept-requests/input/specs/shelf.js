import { rest } from 'msw';

export const handler = rest.get('/shelves', (req, res, ctx) => res(ctx.text(req.method)));

export function watch(proxy) {
  proxy.on('request', (req) => console.log(req.url.pathname));
}

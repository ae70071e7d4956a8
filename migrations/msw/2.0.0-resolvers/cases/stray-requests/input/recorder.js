import { rest } from 'msw';

export function record(server, spy) {
  server.use(
    rest.all('*', (req, res, ctx) => {
      spy.emit('request', req);
      return res(ctx.status(202));
    }),
  );
}

export const route = (request) => request.url.pathname;

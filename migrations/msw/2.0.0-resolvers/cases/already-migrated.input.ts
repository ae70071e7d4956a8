import { HttpResponse, graphql, http } from 'msw';
import { setupServer } from 'msw/node';
import { rest } from './client';

const server = setupServer(
  http.post<{ id: string }, Draft>('/:id', async ({ request, params }) => HttpResponse.json([params, await request.json()])),
  http.get('/info', (info) => HttpResponse.text(info.request.url)),
  http.put('/stream', ({ request }) => new HttpResponse(request.body)),
  graphql.query('Book', (req) => HttpResponse.json({ data: req.variables })),
);
server.events.on('request:start', ({ request }) => console.log(request.url));
server.events.on('request:end', record);
server.listen({ onUnhandledRequest: (request) => console.log(new URL(request.url).pathname, request.url.includes('x')) });
rest.get('/other', (req, res, ctx) => res(ctx.json({})));

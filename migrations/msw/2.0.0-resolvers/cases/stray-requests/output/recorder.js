import { http, HttpResponse } from 'msw';

export function record(server, spy) {
  server.use(
    http.all('*', ({ request }) => {
      spy.emit('request', request);
      return new HttpResponse(null, { status: 202 });
    }),
  );
}

export const route = (request) => request.url.pathname;

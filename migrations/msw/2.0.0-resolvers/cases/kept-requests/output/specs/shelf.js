import { http, HttpResponse } from 'msw';

export const handler = http.get('/shelves', ({ request }) => HttpResponse.text(request.method));

export function watch(proxy) {
  proxy.on('request', (req) => console.log(req.url.pathname));
}

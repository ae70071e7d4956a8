import { http, HttpResponse } from 'msw';

export const handlers = [
  http.post('/required', async ({ request }) => {
    const body = await request.json().catch(() => undefined);
    if (!body || typeof body !== 'object') return new HttpResponse(null, { status: 400 });
    return HttpResponse.text(body.title);
  }),
  http.post('/encoded', async ({ request }) => HttpResponse.text(new URLSearchParams(await request.text()).get('title'))),
  http.post('/either', ({ request }) => {
    if (typeof request.body !== 'object') return HttpResponse.text(request.body);
    return HttpResponse.text(request.body.title);
  }),
];

import { bypass, graphql, http, HttpResponse, passthrough } from 'msw';

export const handlers = [
  http.get('/json', () => HttpResponse.json({ ok: true })),
  http.get('/nothing', () => new HttpResponse()),
  http.get('/status', () => new HttpResponse(null, { status: 418, statusText: 'Short and stout' })),
  http.get('/text', () => HttpResponse.text('made', { status: 201 })),
  http.get('/xml', () => HttpResponse.xml('<a/>')),
  http.get('/bytes', () => new HttpResponse(picture, { headers: { 'Content-Type': 'image/png' } })),
  http.get('/headers', () => new HttpResponse(null, { headers: { etag: '1', 'X-Page': page, ...common } })),
  http.get('/overwritten', () => HttpResponse.text('<p>')),
  http.get('/cookies', () => new HttpResponse(null, { headers: [['Set-Cookie', `b=${encodeURIComponent(token)}; Path=/; HttpOnly`], ['Set-Cookie', 'a=x%20y']] })),
  http.get('/long', () => {
    return HttpResponse.json(
      // The shelf is full.
      {
        reason: `one
          two`,
      },
      { status: 409 },
    );
  }),
  http.get('/once', () => new HttpResponse(null, { status: 503 }), { once: true }),
  http.get('/down', () => {
    return HttpResponse.error();
  }),
  http.get('/real', () => passthrough()),
  http.get('/patched', async ({ request }) => {
    const real = await fetch(bypass(request));
    return HttpResponse.json({ ...(await real.json()), extra: 1 });
  }),
  graphql.query('Book', ({ variables }) => HttpResponse.json({ data: { id: variables.id } })),
  graphql.link('/api').mutation('Lend', () => HttpResponse.json({
    errors: [{ message: 'no' }],
    extensions: { retry: 1 },
  })),
  graphql.operation(({ operationName }) => HttpResponse.json({ name: operationName }, { status: 500 })),
];

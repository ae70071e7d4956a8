import { http, HttpResponse, type PathParams } from 'msw';

export const handlers = [
  http.get('/one', ({ request, requestId }) => HttpResponse.json([new URL(request.url).searchParams.get('q'), request.url, requestId])),
  http.get('/many/:id', ({ request, params, cookies }) => {
    const { id } = params;
    const requestUrl = new URL(request.url);
    const from = requestUrl.searchParams.get('from');
    const url = requestUrl.pathname;
    return HttpResponse.json({ id, from, url, session: cookies.session, all: Object.fromEntries(request.headers) });
  }),
  http.get('/apart', ({ request, params }) => {
    const { headers } = request;
    const url = new URL(request.url);
    return HttpResponse.json([params, url.search, headers.get('a')]);
  }),
  http.get('/taken', ({ request: req, params: requestParams }) => {
    const request = log.next();
    const params = new URLSearchParams(requestParams.q);
    return HttpResponse.json([request, params, req.method, items.map((res) => res.id)]);
  }),
  http.post<{ shelf: string }, Draft, Book>('/:shelf', async ({ request }) => HttpResponse.json<Book>(await request.json())),
  http.put<PathParams, Draft>('/typed', async ({ request }) => HttpResponse.text((await request.json()).title)),
  http.put('/given', async ({ request }) => {
    const { title } = (await request.json()) as Draft;
    return HttpResponse.text(title);
  }),
  http.post('/fields', async ({ request }) => {
    const body = (await request.json()) as any;
    if (body.title === '') return new HttpResponse(null, { status: 400 });
    return HttpResponse.json({ ...body, id: 1 });
  }),
  http.post('/cast', async ({ request }) => {
    const { title } = (await request.json()) as Draft;
    return HttpResponse.text(title);
  }),
  http.post('/either', async ({ request }) => {
    received = (request.headers.get('content-type')?.includes('json') ? await request.json() : await request.text()) as any;
    return new HttpResponse();
  }),
  http.post<PathParams, { a: 1 }>('/object', async ({ request }) => HttpResponse.json(await request.json())),
  http.post('/parsed', async ({ request }) => HttpResponse.json(JSON.parse((await request.text()) as string))),
];

import { http, HttpResponse } from 'msw';

let last = {};
let order: Order | null = null;
let anything: unknown;
let later;
const spy = vi.fn();

export const handlers = [
  http.post('/kept', async ({ request }) => {
    last = (await request.json()) as typeof last;
    order = (await request.json()) as Order | null;
    anything = await request.json();
    later = await request.json();
    return new HttpResponse();
  }),
  http.post('/seen', async ({ request }) => {
    const body = await request.json();
    spy({ body });
    expect(body).toEqual({});
    return new HttpResponse();
  }),
  http.post('/old', async ({ request }) => {
    order = (request.headers.get('content-type')?.includes('json') ? await request.json() : await request.text()) as Order | null;
    return new HttpResponse();
  }),
  http.post('/read', async ({ request }) => HttpResponse.text(((await request.json()) as any).title)),
];

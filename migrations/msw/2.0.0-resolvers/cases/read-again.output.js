import { http, HttpResponse } from 'msw';

export const handlers = [
  http.post('/loans', async ({ request }) => {
    if ((await request.clone().json()).overdue) return new HttpResponse(null, { status: 402 });
  }),
  http.post('/loans', async ({ request }) => ((await request.clone().json()).renewed ? new HttpResponse(null, { status: 409 }) : undefined)),
  http.post('/loans', async ({ request }) => HttpResponse.json([await request.clone().text(), (await request.clone().json()).days])),
  http.put('/loans', async ({ request }) => {
    if ((await request.json()).days > 30) return new HttpResponse(null, { status: 400 });
    else return new HttpResponse();
  }),
  http.patch('/loans', async ({ request }) => HttpResponse.json({ days: (await request.json().catch(() => undefined))?.days })),
];

import { http, HttpResponse } from 'msw';

export const upload = http.post('/covers', ({ request }) => HttpResponse.text(request.body.cover.name));
export const rename = http.put('/shelves/:id', async ({ request }) => HttpResponse.text((request.headers.get('content-type')?.includes('json') ? await request.json() : Object.fromEntries(await request.formData())).title));
export const credit = http.put('/covers/:id', async ({ request }) => HttpResponse.text((await request.json()).artist.city));

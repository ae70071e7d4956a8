import { http, HttpResponse } from 'msw';

export const upload = http.post('/covers', ({ request }) => HttpResponse.text(request.body.cover.name));

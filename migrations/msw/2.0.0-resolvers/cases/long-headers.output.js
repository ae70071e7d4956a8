import { http, HttpResponse } from 'msw';

export const list = http.get('/books', () =>
  HttpResponse.json(
    shown,
    {
      status: 206,
      headers: {
        'x-shown-count': shown.length.toString(),
        'x-total-count': books.length.toString(),
      },
    },
  ),
);

import { http, HttpResponse, type StrictResponse } from 'msw';

export const handlers = [
  http.get('/either', (): Response => (book ? HttpResponse.json(book) : HttpResponse.text('none', { status: 404 }))),
  http.post('/some', async (): Promise<Response | undefined> => {
    if (book) return HttpResponse.json(book);
    if (shelf) return HttpResponse.json(shelf);
  }),
  http.get<{ id: string }, never, Book>('/typed/:id', () => {
    if (!book) return new HttpResponse(null, { status: 404 }) as StrictResponse<Book>;
    return HttpResponse.json(book);
  }),
];

import { rest } from 'msw';

export const handlers = [
  rest.get('/either', (req, res, ctx) => (book ? res(ctx.json(book)) : res(ctx.status(404), ctx.text('none')))),
  rest.post('/some', async (req, res, ctx) => {
    if (book) return res(ctx.json(book));
    if (shelf) return res(ctx.json(shelf));
  }),
  rest.get<never, { id: string }, Book>('/typed/:id', (req, res, ctx) => {
    if (!book) return res(ctx.status(404));
    return res(ctx.json(book));
  }),
];

import { rest } from 'msw';

export const list = rest.get('/books', (req, res, ctx) =>
  res(
    ctx.status(206),
    ctx.set('x-shown-count', shown.length.toString()),
    ctx.set('x-total-count', books.length.toString()),
    ctx.json(shown),
  ),
);

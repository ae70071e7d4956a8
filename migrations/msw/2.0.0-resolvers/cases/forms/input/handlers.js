import { rest } from 'msw';

export const upload = rest.post('/covers', (req, res, ctx) => res(ctx.text(req.body.cover.name)));
export const rename = rest.put('/shelves/:id', (req, res, ctx) => res(ctx.text(req.body.title)));
export const credit = rest.put('/covers/:id', (req, res, ctx) => res(ctx.text(req.body.artist.city)));

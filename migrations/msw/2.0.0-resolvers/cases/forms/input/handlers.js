import { rest } from 'msw';

export const upload = rest.post('/covers', (req, res, ctx) => res(ctx.text(req.body.cover.name)));

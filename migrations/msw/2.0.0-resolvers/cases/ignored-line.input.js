import { rest } from 'msw';

export const handler = rest.get('/', (req, res, ctx) => {
  // depmigrate-ignore-next-line
  return res(ctx.json([]));
});

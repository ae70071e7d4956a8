import { http } from 'msw';

export const handler = http.get('/', (req, res, ctx) => {
  // depmigrate-ignore-next-line
  return res(ctx.json([]));
});

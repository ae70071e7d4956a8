import { context, createResponseComposition, rest } from 'msw';

const slowly = createResponseComposition(undefined, [context.delay(isTest ? 0 : 800)]);
const tagged = createResponseComposition(undefined, [context.set('x-mock', 'yes')]);

export const handlers = [
  rest.get('/slow', (req, res, ctx) => slowly(ctx.status(404), ctx.json({ path: req.url.pathname }))),
  rest.get('/tagged', (req, res, ctx) => tagged(ctx.json([]))),
];

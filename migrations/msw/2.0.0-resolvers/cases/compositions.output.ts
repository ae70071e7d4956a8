import { context, createResponseComposition, delay, http, HttpResponse } from 'msw';

const slowly = async <T extends Response>(response: T) => {
  await delay(isTest ? 0 : 800);
  return response;
};
const tagged = createResponseComposition(undefined, [context.set('x-mock', 'yes')]);

export const handlers = [
  http.get('/slow', ({ request }) => slowly(HttpResponse.json({ path: new URL(request.url).pathname }, { status: 404 }))),
  http.get('/tagged', (req, res, ctx) => tagged(ctx.json([]))),
];

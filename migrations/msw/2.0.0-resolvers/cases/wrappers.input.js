import { rest } from 'msw';

function signedIn(resolver) {
  return (req, res, ctx) => (req.cookies.session ? resolver(req, res, ctx) : res(ctx.status(401)));
}

export const handlers = [
  rest.get('/shelves', signedIn((req, res, ctx) => res(ctx.json([])))),
  rest.get('/loans', signedIn((req, res, ctx) => res(ctx.json([])))),
];

function stub(path, answer) {
  return rest.get(path, (req, res, ctx) => res(ctx.json(answer(req, ctx))));
}

export const search = stub('/search', (req) => ({ title: req.url.searchParams.get('title') }));
export const echo = stub('/echo', (req) => ({ from: `${req.url}`, method: req.method }));

const pageOf = (request) => Number(request.url.searchParams.get('page'));
export const paged = rest.get('/books', (req, res, ctx) => res(...[ctx.json({ page: pageOf(req) })]));

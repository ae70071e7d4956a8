import type { ResponseComposition, ResponseResolver, RestContext, RestRequest } from 'msw';

export function getBook(req: RestRequest<never, { id: string }>, res: ResponseComposition, ctx: RestContext) {
  return res(ctx.delay(1), ctx.json({ id: req.params.id }));
}

export const addBook: ResponseResolver<RestRequest<Draft>, RestContext> = async (req, res, ctx) =>
  res(ctx.json(await req.json()));

export const failWith = (status: number) => (_req: any, res: any, ctx: any) => res(ctx.status(status));

export const pageOf = (req: any) => req.url.searchParams.get('page') ?? req.cookies.page;

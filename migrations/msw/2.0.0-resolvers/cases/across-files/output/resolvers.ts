import type { HttpResponseResolver, PathParams } from 'msw';
import { HttpResponse, delay } from 'msw';

export async function getBook({ params }: { params: { id: string } }) {
  await delay(1);
  return HttpResponse.json({ id: params.id });
}

export const addBook: HttpResponseResolver<PathParams, Draft> = async ({ request }) =>
  HttpResponse.json(await request.json());

export const failWith = (status: number) => () => new HttpResponse(null, { status });

export const pageOf = (req: any) => new URL(req.url).searchParams.get('page') ?? req.cookies.page;

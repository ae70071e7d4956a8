import { rest } from './mock';
import { addBook, failWith, getBook, pageOf } from './resolvers';
import { HttpResponse } from 'msw';

const stub = (method: 'get' | 'put', path: string, resolver: any) => rest[method](path, resolver);

export const handlers = [
  rest.get('/books/:id', getBook),
  rest.post('/books', addBook),
  rest.delete('/books', failWith(403)),
  stub('put', '/books', ({ request }: any) => HttpResponse.json(pageOf(request))),
];

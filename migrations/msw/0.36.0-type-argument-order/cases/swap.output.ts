import { rest, type PathParams } from 'msw';

rest.post<Draft, { shelf: string }, Book>('/:shelf', resolver);
rest.post<Draft, PathParams, Book>('/books', resolver);
rest.post<Draft>('/books', resolver);

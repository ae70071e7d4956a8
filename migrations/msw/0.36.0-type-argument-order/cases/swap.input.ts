import { rest } from 'msw';

rest.post<Draft, Book, { shelf: string }>('/:shelf', resolver);
rest.post<Draft, Book>('/books', resolver);
rest.post<Draft>('/books', resolver);

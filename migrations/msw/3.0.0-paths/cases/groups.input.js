import { http } from 'msw';

const BOOK = /\/books\/(?<isbn>\d+)/;

http.get(BOOK, ({ params }) => find(params.isbn));
http.get(new RegExp('/shelves/(?<shelf>\\w+)'), ({ params }) => find(params));
http.get(base + '/loans/(\\d+)', resolver);
http.get('/books{/:isbn}?', resolver);
http.get(`${base}/covers/:name.:format?`, resolver);

http.head(BOOK, () => undefined);
http.get(/\/books\/(\d+)/, ({ params }) => find(params[0]));
http.get('/shelves/:shelf?/:row?', resolver);
http.get('/books\\(new\\)', resolver);
http.get('/books?filter=(new)', resolver);

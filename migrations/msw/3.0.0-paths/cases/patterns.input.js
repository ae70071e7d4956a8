import { http } from 'msw';

http.get('/books/:id(\\d+)', resolver);
http.get(`${base}/files/:path*`, ({ params }) => open(params.path.join('/')));
http.get('/files/:path*', () => undefined);
http.get('http://localhost:3000/books/:id?', resolver);

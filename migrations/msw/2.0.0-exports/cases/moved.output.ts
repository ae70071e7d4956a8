import { http, type HttpHandler } from 'msw';
import { setupWorker } from 'msw/browser';

const handlers: HttpHandler[] = [http.get('/', () => undefined)];
const worker = setupWorker(...handlers);
console.log(worker.listHandlers());

export const tokenOf = (req: Request) => req.headers.get('authorization');

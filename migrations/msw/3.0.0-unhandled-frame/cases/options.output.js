import { setupWorker } from 'msw/browser';
import { server } from './other';

const worker = setupWorker();
worker.start({ onUnhandledFrame: strict ? 'error' : 'bypass', waitUntilReady: true });
worker.start({ onUnhandledRequest: (request, print) => print.warning() });
worker.start({ onUnhandledFrame: 'warn' });
server.listen({ onUnhandledRequest: 'error' });

import { setupServer } from 'msw/node';

const server = setupServer();
server.events.on('request:start', (req) => console.log(req.id, req.method, req.url.href));
server.events.on('response:mocked', (res, id) => console.log(id, res.status));
server.events.on('response:bypass', (res, id) => console.log(id, res.body));
server.events.on('unhandledException', (error, req) => console.log(req.url.pathname, error));
server.listen({
  onUnhandledRequest(req, print) {
    if (!req.url.pathname.startsWith('/assets')) print.warning();
  },
});

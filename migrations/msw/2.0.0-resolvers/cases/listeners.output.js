import { setupServer } from 'msw/node';

const server = setupServer();
server.events.on('request:start', ({ request, requestId }) => console.log(requestId, request.method, request.url));
server.events.on('response:mocked', ({ response: res, requestId: id }) => console.log(id, res.status));
server.events.on('response:bypass', (res, id) => console.log(id, res.body));
server.events.on('unhandledException', ({ request, error }) => console.log(new URL(request.url).pathname, error));
server.listen({
  onUnhandledRequest(req, print) {
    if (!new URL(req.url).pathname.startsWith('/assets')) print.warning();
  },
});

import { ws } from 'msw';
import { setupServer } from 'msw/node';

const server = setupServer(ws.link('ws://localhost').addEventListener('connection', greet));
server.events.on('connection', record);
server.events.on('request:start', record);
server.events.on(name, record);
server.events.removeListener('connection', record);

import { setupServer } from 'msw/node';

const server = setupServer();
beforeAll(() => server.listen());

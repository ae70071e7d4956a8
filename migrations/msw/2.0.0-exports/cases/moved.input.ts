import { setupWorker, http, type MockedRequest, type DefaultBodyType, type RestHandler, type RestRequest } from 'msw';

const handlers: RestHandler<MockedRequest<DefaultBodyType>>[] = [http.get('/', () => undefined)];
const worker = setupWorker(...handlers);
worker.printHandlers();

export const tokenOf = (req: RestRequest) => req.headers.get('authorization');

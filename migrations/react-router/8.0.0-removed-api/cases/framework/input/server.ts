import { createRequestHandler } from '@react-router/express';
import { type AppLoadContext, createBrowserRouter } from 'react-router';

export const handler = createRequestHandler({ getLoadContext: (): AppLoadContext => ({ user: null }) });
export const router = createBrowserRouter([{ path: '/', hasErrorBoundary: true }], { future: { v8_middleware: true } });

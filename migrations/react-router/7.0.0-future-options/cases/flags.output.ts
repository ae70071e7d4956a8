import { createBrowserRouter, createHashRouter, createMemoryRouter } from 'react-router';

export const browser = createBrowserRouter([]);
export const hash = createHashRouter([], { basename: '/app' });
export const memory = createMemoryRouter([], { future: { unstable_middleware: true } });
export const unrelated = { future: { v7_fetcherPersist: true } };

import { createBrowserRouter, createHashRouter, createMemoryRouter } from 'react-router';

export const browser = createBrowserRouter([], {
  future: {
    v7_fetcherPersist: true,
    v7_normalizeFormMethod: true,
  },
});
export const hash = createHashRouter([], { basename: '/app', future: { v7_partialHydration: true } });
export const memory = createMemoryRouter([], { future: { v7_fetcherPersist: true, unstable_middleware: true } });
export const unrelated = { future: { v7_fetcherPersist: true } };

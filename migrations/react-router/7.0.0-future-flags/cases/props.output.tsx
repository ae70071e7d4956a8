import { BrowserRouter, MemoryRouter, createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';

const router = createBrowserRouter([], { future: { v7_fetcherPersist: true } });

export const data = <RouterProvider router={router} />;
export const memory = <MemoryRouter />;
export const browser = (
  <BrowserRouter
    basename="/app"
  />
);

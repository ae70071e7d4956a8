import { BrowserRouter, MemoryRouter, createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';

const flags = { v7_relativeSplatPath: true };
const router = createBrowserRouter([], { future: { v7_fetcherPersist: true } });

export const data = <RouterProvider router={router} future={{ v7_startTransition: true }} />;
export const memory = <MemoryRouter future={flags} />;
export const browser = (
  <BrowserRouter
    basename="/app"
    future={{
      v7_startTransition: true,
    }}
  />
);

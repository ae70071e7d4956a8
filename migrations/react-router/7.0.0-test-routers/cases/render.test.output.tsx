import { RouterProvider, createMemoryRouter } from 'react-router';

export const app = <RouterProvider router={createMemoryRouter([])} />;

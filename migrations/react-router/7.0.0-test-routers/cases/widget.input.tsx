import { RouterProvider, createMemoryRouter } from 'react-router-dom';

export const app = <RouterProvider router={createMemoryRouter([])} />;

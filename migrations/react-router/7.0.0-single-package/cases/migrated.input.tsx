import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';

export const app = <RouterProvider router={createBrowserRouter([])} />;

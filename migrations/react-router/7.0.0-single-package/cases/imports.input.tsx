import { createBrowserRouter, RouterProvider, type Params } from 'react-router-dom';
import { StaticRouter } from 'react-router-dom/server';
import { HashLink } from 'react-router-dom-hash';

// Written for react-router-dom.
export { Link } from 'react-router-dom';
export const app = <RouterProvider router={createBrowserRouter([])} />;
export { HashLink, StaticRouter, type Params };

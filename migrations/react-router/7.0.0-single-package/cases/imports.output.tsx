import { createBrowserRouter, type Params } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { StaticRouter } from 'react-router';
import { HashLink } from 'react-router-dom-hash';

// Written for react-router-dom.
export { Link } from 'react-router';
export const app = <RouterProvider router={createBrowserRouter([])} />;
export { HashLink, StaticRouter, type Params };

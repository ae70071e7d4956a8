import { createBrowserRouter } from 'react-router';

export const router = createBrowserRouter([], { future: { v7_fetcherPersist: true } });

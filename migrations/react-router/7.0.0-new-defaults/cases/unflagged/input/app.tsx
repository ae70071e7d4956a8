import { lazy } from 'react';
import { Link, Route, Routes, useFetchers } from 'react-router';

const Shelf = lazy(() => import('./shelf'));

export async function action() {
  return new Response('Taken', { status: 409 });
}

export function App() {
  const Help = lazy(() => import('./help'));
  return (
    <Routes>
      <Route path="shelf/*" element={<Shelf pending={useFetchers()} />} />
      <Route path="help" element={<Help more={<Link to="more" />} />} />
    </Routes>
  );
}

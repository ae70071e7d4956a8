import { defer, json, redirect } from 'react-router';

export async function loader(init: number | ResponseInit, status: number) {
  if (status === 0) throw Response.json({ missing: true }, { status: 404 });
  if (status === 1) throw Response.json('Gone', { status: 410 });
  if (status === 2) return Response.json([], { status });
  if (status === 3) return json({}, init);
  if (status === 4) return redirect('/');
  if (status === 5) return defer({ slow: Promise.resolve(1) }, { status: 202 });
  return {
    slow: Promise.resolve(1),
  };
}

export const short = () => ({ slow: Promise.resolve(1) });

import { defer, json, redirect } from 'react-router';

export async function loader(init: number | ResponseInit, status: number) {
  if (status === 0) throw json({ missing: true }, { status: 404 });
  if (status === 1) throw json('Gone', 410);
  if (status === 2) return json<string[]>([], status);
  if (status === 3) return json({}, init);
  if (status === 4) return redirect('/');
  if (status === 5) return defer({ slow: Promise.resolve(1) }, { status: 202 });
  return defer({
    slow: Promise.resolve(1),
  });
}

export const short = () => defer({ slow: Promise.resolve(1) });

import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const VERSION_6 = {
  '.gitignore': 'out\n',
  'package.json': { type: 'module', dependencies: { 'react-router-dom': '^6.30.0' } },
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      module: 'preserve',
      target: 'es2022',
      jsx: 'react-jsx',
      outDir: 'out',
      rootDir: 'src',
      skipLibCheck: true,
      types: [],
    },
    include: ['src'],
  },
  'src/main.tsx': `import type { Router } from '@remix-run/router';
import { renderToStaticMarkup } from 'react-dom/server';
import { Link, MemoryRouter, RouterProvider, createMemoryRouter, json, useLoaderData, useMatches, useNavigation } from 'react-router-dom';
import { StaticRouter } from 'react-router-dom/server.js';

function Book() {
  const { title } = useLoaderData() as { title: string };
  const isSaving = useNavigation().formMethod === 'post';
  const crumbs = useMatches().map((match) => JSON.stringify(match.data));
  return <Link to="/">{[title, isSaving ? 'saving' : 'idle', ...crumbs].join(' ')}</Link>;
}

const router: Router = createMemoryRouter(
  [
    { path: '/', element: null },
    { path: '/book', Component: Book, loader: () => json({ title: 'Emma' }), action: () => json({ saved: true }, 201) },
    { path: '/gone', errorElement: <p>Gone</p>, loader: () => Promise.reject(json('No such book', { status: 404 })) },
  ],
  { future: { v7_fetcherPersist: true } },
);

const render = () => renderToStaticMarkup(<RouterProvider router={router} future={{ v7_startTransition: true }} />);
const results: unknown[] = [];
await router.navigate('/book');
results.push(render());
const saving = router.navigate('/book', { formMethod: 'post', formData: new FormData() });
results.push(render());
await saving;
results.push(Object.values(router.state.actionData ?? {}));
await router.navigate('/gone');
results.push(Object.values(router.state.errors ?? {}).map(({ status, data }) => [status, data]));
results.push(renderToStaticMarkup(<StaticRouter location="/a"><Link to="/b" /></StaticRouter>));
results.push(renderToStaticMarkup(<MemoryRouter future={{ v7_relativeSplatPath: true }}>memory</MemoryRouter>));
console.log(JSON.stringify(results).replaceAll(' data-discover=\\\\"true\\\\"', ''));
`,
};

function run(app, packages) {
  install(app, packages);
  tsc(app);
  return JSON.parse(node(app, 'out/main.js'));
}

test('a program gives the same results on 6, then on 7, then on 8', async () => {
  const app = project(VERSION_6);
  const before = run(app, 'react-router-6');
  expect(before.slice(1, 4)).toEqual([
    '<a href="/">Emma saving {&quot;title&quot;:&quot;Emma&quot;}</a>',
    [{ saved: true }],
    [[404, 'No such book']],
  ]);

  expect((await app.report('react-router-dom', '--to', '7.18.8')).findings).toEqual([]);
  expect(JSON.parse(app.read('package.json')).dependencies).toEqual({ 'react-router': '^7.18.8' });
  // This release takes the old flags of a data router, so they stay.
  expect(app.read('src/main.tsx')).toContain('v7_fetcherPersist');
  expect(run(app, 'react-router-7')).toEqual(before);

  app.write({ 'package.json': { type: 'module', dependencies: { 'react-router': '^8.5.5' } } });
  expect((await app.report('react-router')).findings).toEqual([]);
  expect(run(app, 'react-router-8')).toEqual(before);
  expect((await app.report('react-router')).files).toEqual([]);
});

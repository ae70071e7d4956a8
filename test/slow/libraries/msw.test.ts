import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install, installed, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const HANDLERS = `import { graphql, rest } from 'msw';
import type { ResponseComposition, ResponseResolver, RestContext, RestHandler, RestRequest } from 'msw';

interface Book { title: string }
const base = process.env.BASE!;
let count = 0;
let lastBook: Book | null = null;
let lastBody = {};

function getBook(req: RestRequest<never, { id: string }>, res: ResponseComposition, ctx: RestContext) {
  return res(ctx.json({ id: req.params.id.toUpperCase(), q: req.url.searchParams.get('q'), path: req.url.pathname }));
}
const replaceBook: ResponseResolver<RestRequest<Book>, RestContext> = (req, res, ctx) => res(ctx.text(req.body.title));
const tokenOf = (req: RestRequest) => req.headers.get('x-token');

export const handlers: RestHandler[] = [
  rest.get(base + '/books/:id', getBook),
  rest.put(base + '/books', replaceBook),
  rest.post<Book, { shelf: string }>(base + '/shelves/:shelf', async (req, res, ctx) => {
    const { title } = await req.json<Book>();
    if (title === '') return res(ctx.status(422, 'No title'), ctx.json({ errors: ['title'] }));
    return res(ctx.status(201), ctx.set('x-shelf', req.params.shelf), ctx.json({ title }));
  }),
  rest.post(base + '/fields', (req, res, ctx) => {
    const { title } = req.body as Book;
    return res(ctx.json({ ...(req.body as Book), size: title.length }));
  }),
  rest.post(base + '/echo', (req, res, ctx) => res(ctx.json({ got: req.body }))),
  rest.post(base + '/untyped', async (req, res, ctx) => res(ctx.text((await req.json()).title))),
  rest.post(base + '/kept', async (req, res, ctx) => {
    if (lastBook) lastBody = await req.json();
    else lastBook = await req.json();
    return res(ctx.json([lastBook?.title, lastBody]));
  }),
  rest.post<Book>(base + '/required', (req, res, ctx) => {
    if (!req.body) return res(ctx.status(400));
    return res(ctx.text(req.body.title));
  }),
  rest.post(base + '/either', (req, res, ctx) => {
    if ((req.body as Book).title === 'Emma') return res(ctx.text('first'));
  }),
  rest.post(base + '/either', async (req, res, ctx) => res(ctx.json([await req.text(), req.body]))),
  rest.post<Book | undefined>(base + '/optional', (req, res, ctx) => res(ctx.text(req.body?.title ?? 'none'))),
  rest.get(base + '/headers', (req, res, ctx) =>
    res(ctx.set('x-shelf', 'a'), ctx.set('x-shelf', 'b'), ctx.json([req.headers.all()['x-token'], tokenOf(req), req.cookies.user])),
  ),
  rest.get(base + '/cookie', (_, res, ctx) => res(ctx.cookie('seen', 'a b', { path: '/none', maxAge: 60, sameSite: 'lax' }))),
  rest.get(base + '/xml', (_, res, ctx) => res(ctx.xml('<a/>'), ctx.set('Content-Type', 'text/html'))),
  rest.get(base + '/slow', (_, res, ctx) => res(ctx.delay(100), ctx.json({ order: ++count }))),
  rest.get(base + '/quick', (_, res, ctx) => res(ctx.json({ order: ++count }))),
  rest.get(base + '/once', (_, res, ctx) => res.once(ctx.status(503))),
  rest.get(base + '/once', (_, res) => res()),
  rest.get(base + '/down', (_, res) => {
    res.networkError('refused');
  }),
  rest.get(base + '/real', (req) => req.passthrough()),
  rest.get(base + '/patched', async (req, res, ctx) => res(ctx.text((await (await ctx.fetch(req)).text()) + '!'))),
];

export const operations = [
  graphql.query<{ book: Book }, { id: string }>('Book', (req, res, ctx) => res(ctx.data({ book: { title: req.variables.id } }))),
  graphql.mutation('Lend', (_, res, ctx) => res(ctx.status(403), ctx.errors([{ message: 'no' }]), ctx.extensions({ retry: 1 }))),
];
`;

const MAIN = `import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setupServer } from 'msw/node';

async function main() {
  const real = createServer((_, response) => response.setHeader('content-type', 'text/plain').end('real'));
  await new Promise<void>((resolve) => real.listen(0, '127.0.0.1', resolve));
  const base = (process.env.BASE = 'http://127.0.0.1:' + (real.address() as AddressInfo).port);
  const { handlers, operations } = await import('./handlers.js');
  const server = setupServer(...handlers, ...operations);
  const started: string[] = [];
  server.events.on('request:start', (req) => void started.push(req.method + ' ' + req.url.pathname));
  server.listen({ onUnhandledRequest: 'error' });
  const ask = async (path: string, method = 'GET', body?: unknown) => {
    const type = typeof body === 'string' ? 'text/plain' : 'application/json';
    const headers = { 'x-token': 't', cookie: 'user=u', ...(body ? { 'content-type': type } : {}) };
    try {
      const response = await fetch(base + path, { method, headers, body: typeof body === 'string' ? body : JSON.stringify(body) });
      const shown = ['content-type', 'x-shelf'].map((name) => response.headers.get(name));
      const attributes = response.headers.get('set-cookie')?.split('; ').sort();
      return [path, response.status, response.statusText, ...shown, attributes, await response.text()];
    } catch {
      return [path, 'failed'];
    }
  };
  const slow = ask('/slow');
  await new Promise((resolve) => setTimeout(resolve, 50));
  const results = [await ask('/quick'), await slow];
  for (const path of ['/books/a1?q=x', '/headers', '/cookie', '/xml', '/once', '/once', '/down', '/real', '/patched']) results.push(await ask(path));
  for (const path of ['/shelves/top', '/fields', '/echo', '/untyped', '/kept', '/kept', '/required', '/either', '/optional']) results.push(await ask(path, 'POST', { title: 'Dune' }));
  results.push(await ask('/books', 'PUT', { title: 'Emma' }), await ask('/shelves/top', 'POST', { title: '' }), await ask('/echo', 'POST', 'text'), await ask('/required', 'POST'), await ask('/optional', 'POST'));
  results.push(await ask('/graphql', 'POST', { query: 'query Book($id: ID) { book { title } }', variables: { id: '7' } }));
  results.push(await ask('/graphql', 'POST', { query: 'mutation Lend { lend }' }));
  const parse = (value: unknown) => (typeof value === 'string' && /^[[{]/.test(value) ? JSON.parse(value) : value);
  console.log(JSON.stringify({ results: results.map((result) => result.map(parse)), started: [...new Set(started)] }));
  server.close();
  real.close();
  real.closeAllConnections();
}
main();
`;

const manifest = (version) => ({ type: 'module', devDependencies: { graphql: '^16.0.0', msw: version } });
const compilerOptions = {
  strict: true,
  module: 'nodenext',
  target: 'es2022',
  types: ['node'],
  skipLibCheck: true,
  outDir: 'out',
};

/** msw 3 needs Node 22, which is installed beside it. */
function runOnNewerNode(app, script = 'out/main.js') {
  return execFileSync(join(installed('msw-3'), 'node/bin/node'), [script], {
    cwd: app.root,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

test.each([
  ['2', (app) => node(app, 'out/main.js')],
  ['3', runOnNewerNode],
])('mocks written for msw 1 answer the same on msw %s, and type-check', async (major, run) => {
  const app = project({
    'package.json': manifest('^1.0.0'),
    'tsconfig.json': { compilerOptions },
    '.gitignore': 'out\nnode_modules\n',
    'handlers.ts': HANDLERS,
    'main.ts': MAIN,
  });
  install(app, 'msw-1');
  tsc(app);
  const before = JSON.parse(node(app, 'out/main.js'));
  expect(before.results.filter(([, status]) => status === 'failed')).toEqual([['/down', 'failed']]);

  install(app.write({ 'package.json': manifest(`^${major}.0.0`) }), `msw-${major}`);
  expect((await app.report('msw', '--from', '1')).findings).toEqual([]);
  tsc(app);
  expect(JSON.parse(run(app))).toEqual(before);
  expect((await app.report('msw', '--from', '1')).files).toEqual([]);
});

/** A handler's path as code, and the path of a request. */
const PATHS = [
  [String.raw`'*/books/:id(\\d+)'`, '/books/1'],
  [String.raw`'*/books/(\\d+)'`, '/books/1'],
  [String.raw`/books\/(?<id>\d+)/`, '/books/1'],
  [String.raw`/books\/(\d+)/`, '/books/1'],
  [`'*/books{/:id}?'`, '/books'],
  [`'*/books/:id.:format?'`, '/books/1'],
  [`'*/books/:id?'`, '/books'],
  [`'*/books/:id+'`, '/books/1/2'],
  [String.raw`'*/books\\(new\\)'`, '/books(new)'],
];

const PROBE = `import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { createServer } from 'node:http';
const real = createServer((_, response) => response.end('unmatched'));
await new Promise((resolve) => real.listen(0, '127.0.0.1', resolve));
const server = setupServer();
server.listen();
const echo = ({ params }) => HttpResponse.json({ ...params });
const base = 'http://127.0.0.1:' + real.address().port;
async function ask(handler, path) {
  server.resetHandlers(handler);
  return (await (await fetch(base + path)).text()).replace(base, '');
}
const paths = [
${PATHS.map(([path, asked]) => `  await ask(http.get(${path}, echo), '${asked}'),`).join('\n')}
];
await ask(http.get('*/in', () => new HttpResponse(null, { headers: { 'Set-Cookie': 'user=u' } })), '/in');
const cookie = await ask(http.get('*/me', ({ cookies }) => HttpResponse.json(cookies)), '/me');
console.log(JSON.stringify({ paths, cookie }));
server.close();
real.close();
real.closeAllConnections();
`;

test('reports just the paths that msw 3 matches in another way, and notes what has no place', async () => {
  const app = project({ 'package.json': manifest('^2.0.0'), '.gitignore': 'node_modules\n', 'probe.js': PROBE });
  install(app, 'msw-2');
  const before = JSON.parse(node(app, 'probe.js'));
  install(app.write({ 'package.json': manifest('^3.0.0') }), 'msw-3');
  const after = JSON.parse(runOnNewerNode(app, 'probe.js'));

  const { findings, migrations } = await app.report('msw', '--from', '2');
  const changed = PATHS.flatMap((_, index) => (before.paths[index] === after.paths[index] ? [] : index + 15));
  expect(findings.map(({ line }) => line)).toEqual(changed);
  expect([before.cookie, after.cookie]).toEqual(['{"user":"u"}', '{}']);
  expect(migrations.flatMap(({ notes }) => notes ?? []).join('\n')).toMatch(/ES module only[^]*Cookie header/);
});

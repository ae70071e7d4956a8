import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const manifest = (version) => ({ dependencies: { express: version } });

/** Runs a program on express 4, migrates it, and runs it on express 5. */
async function upgrade(files, { run, flags = [], settle = () => {} }) {
  const app = project({ 'package.json': manifest('^4.0.0'), '.gitignore': 'out\nnode_modules\n', ...files });
  install(app, 'express-4');
  const before = JSON.parse(run(app));
  install(app.write({ 'package.json': manifest('^5.0.0') }), 'express-5');
  const { findings } = await app.report('express', '--from', '4', ...flags);
  settle(app, findings);
  return { before, findings, after: JSON.parse(run(app)), app };
}

const CLIENT = `const { Agent, request } = require('node:http');
const agent = new Agent({ keepAlive: true });
exports.ask = (server, path, { method, headers, body } = {}) =>
  new Promise((resolve, reject) => {
    const { port } = server.address();
    request({ host: '127.0.0.1', port, path, method, headers, agent }, async (response) => {
      resolve([response.statusCode, response.headers.location, Buffer.concat(await response.toArray()).toString()]);
    }).on('error', reject).end(body);
  });
exports.done = () => agent.destroy();
`;

const REWRITTEN = [
  ...[
    '*',
    '/*',
    '/**',
    '/a/*',
    '/a*',
    '/a/*/b',
    '/*.js',
    '*.js',
    '*/b',
    '/a/*?',
    '/a(/*)?',
    '/:x/*',
    '/a/:x*',
    '/a/:x*?',
  ],
  ...['/:x?', '/a/:x?', '/a/:x?/', '/:x?/:y?', '/a/:x?/b', '/:x.:y?', '/a-:x?', '/a/:x([^/]+)', '/a/:0', '^/a/:x?'],
  ...['/(a|b)', '/(a|b)/:x?', '/a/(a|b)?', '/a(/b)?', '/a(.js)?', '/a(/:x)?', '/a/?', '/ab?', '/a!', '/(a|b)/(a|b)'],
  ...['/a/:gone(a|b)', '/a/:gone(a|b)?', '/:x.:gone(js|b)'],
];
/** These are rewritten with the handler's read of the wildcard. */
const READ = [
  ['*', '[0]'],
  ['/*', '[0]'],
  ['/a/*', '[0]'],
  ['/a*', '[0]'],
  ['/*.js', '[0]'],
  ['/a/:z(*)', '.z'],
  ['/a/:z(.*)', '.z'],
];
const REPORTED = ['/:x(\\d+)', '/a/:x(\\d+)?', '/:x(a|b)', '/*/b/*', '/a+', '/[ab]/:x', '/a$', '/:x.:y(\\w+)'];
const SEGMENTS = ['a', 'b', 'ab', 'A', '12', 'a.js', 'a.b.js', 'a-b', 'a!', 'a%20b'];
const URLS = [
  '/',
  ...[...SEGMENTS, ...SEGMENTS.flatMap((one) => [`a/${one}`, `${one}/b`, `a/${one}/b`])].flatMap((url) => [
    `/${url}`,
    `/${url}/`,
  ]),
];

/** Each path gets an application of its own, and every URL is put to each over loopback. */
function pathProgram(method, routes) {
  const lines = routes.map(
    ([path, read]) =>
      `add().${method}(${JSON.stringify(path)}, (req, res) => res.json([req.params.x, req.params.y${read ? `, req.params${read}` : ''}]));`,
  );
  return `const express = require('express');
const { ask, done } = require('./client');
const apps = [];
function add() { const app = express(); apps.push(app); return app; }
${lines.join('\n')}
let current;
const server = require('node:http').createServer((one, other) => current(one, other)).listen(0, '127.0.0.1', async () => {
  const matches = {};
  for (const [index, name] of ${JSON.stringify(routes.map((route) => route.join(' ')))}.entries()) {
    current = apps[index];
    matches[name] = {};
    for (const url of ${JSON.stringify(URLS)}) {
      const [status, , body] = await ask(server, url);
      if (status !== 404) matches[name][url] = body;
    }
  }
  console.log(JSON.stringify(matches));
  done();
  server.close();
});
`;
}

test.each(['get', 'use'])('rewritten paths of %s match the same URLs, with the same parameters', async (method) => {
  const routes = [...REWRITTEN.map((path) => [path]), ...READ];
  const files = { 'client.js': CLIENT, 'main.js': pathProgram(method, routes) };
  const { before, after, findings } = await upgrade(files, { run: (app) => node(app, 'main.js') });
  expect(findings).toEqual([]);
  expect(Object.keys(before).filter((name) => Object.keys(before[name]).length === 0)).toEqual([]);
  expect(after).toEqual(before);
});

test.each(['get', 'use'])(
  'the regular expressions that findings offer for %s match as the paths did',
  async (method) => {
    const files = {
      'client.js': CLIENT,
      'main.js': pathProgram(
        method,
        REPORTED.map((path) => [path]),
      ),
    };
    const settle = (app, findings) => {
      const lines = app.read('main.js').split('\n');
      for (const { line, message } of findings)
        lines[line - 1] = lines[line - 1].replace(/".*"/, () => /Use (.*), or a plain/.exec(message)[1]);
      app.write({ 'main.js': lines.join('\n') });
    };
    const { before, after, findings } = await upgrade(files, { run: (app) => node(app, 'main.js'), settle });
    expect(findings).toHaveLength(REPORTED.length);
    expect(after).toEqual(before);
  },
);

const APP = `const express = require('express');
const { ask, done } = require('./client');
const app = express();
app.use(express.json());
app.use(express.urlencoded());
app.use('/static', express.static('public', { hidden: true }));
app.param(':id', (req, res, next, id) => { req.doubled = id + id; next(); });
app.get('/twice/:id', (req, res) => res.send(req.doubled));
app.del('/gone', (req, res) => res.send(410));
require('./routes')(app);
const server = app.listen(0, '127.0.0.1', async () => {
  const results = [];
  const headers = { referer: '/before', 'accept-language': 'de', host: 'shop.test:8080' };
  for (const path of ['twice/a', 'static/.hidden', 'first', 'second', 'json', 'text-status', 'moved', 'back', 'file', 'rooted', 'look/p?name=q', 'look?name=q', 'look', 'about', 'query?a[b]=1', 'own?a=1'])
    results.push(await ask(server, '/' + path, { headers }));
  results.push(await ask(server, '/gone', { method: 'DELETE' }), await ask(server, '/form', { method: 'POST' }));
  results.push(await ask(server, '/form', { method: 'POST', headers: { 'content-type': 'application/x-www-form-urlencoded' }, body: 'a[b]=1' }));
  const second = app.listen(server.address().port, '127.0.0.1', () => results.push('listening'));
  second.on('error', ({ code }) => {
    console.log(JSON.stringify([...results, code]));
    done();
    server.close();
  });
});
`;
const ROUTES = `const look = (req, res) => res.send(req.param('name', 'none'));
module.exports = (app) => {
  app.get('/first', (req, res) => res.send(201, 'made'));
  app.get('/second', (req, res) => res.send({ a: 1 }, 202));
  app.get('/json', (req, res) => res.json(404, 418));
  app.get('/text-status', (req, res) => res.status('403').end());
  app.get('/moved', (req, res) => res.set('accept', 'x').redirect('/new', 301));
  app.get('/back', (req, res) => res.redirect('back'));
  app.get('/file', (req, res) => res.sendfile('public/a.txt'));
  app.get('/rooted', (req, res) => res.sendfile('.hidden', { root: 'public', hidden: true }));
  app.get('/look/:name?', look);
  app.get('/about', (req, res) => res.json([req.host, req.acceptsLanguage('en', 'de')]));
  app.get('/query', (req, res, next) => { req.query = { ...req.query, added: 1 }; next(); }, (req, res) => res.json(req.query));
  app.get('/own', (req, res) => res.json(req.query.hasOwnProperty('a')));
  app.post('/form', (req, res) => res.json({ a: req.body.a }));
};
`;

test('an application on the old API answers the same', async () => {
  const files = {
    'client.js': CLIENT,
    'main.js': APP,
    'routes.js': ROUTES,
    'public/a.txt': 'a',
    'public/.hidden': 'h',
  };
  const { before, after, findings, app } = await upgrade(files, {
    run: (one) => node(one, 'main.js'),
    flags: ['--optional'],
  });
  expect(findings).toEqual([]);
  expect(before.filter(([status]) => status === 404 || status === 500)).toEqual([]);
  expect(after).toEqual(before);
  expect((await app.report('express')).files).toEqual([]);
});

const TYPED = `import express, { type Request, type Response } from 'express';
import type { AddressInfo } from 'node:net';

const app = express();
app.use(express.json());
app.post('/notes', (req, res) => res.json({ title: req.body.title }));
app.get('/inferred/*', (req, res) => res.send((req.params as Record<number, string>)[0].toUpperCase()));
app.get('/typed/*', (req: Request, res: Response) => res.send(req.params[0].toUpperCase()));
app.get('/books/:id?', (req, res) => res.send(req.params.id ?? req.param('page', 'all')));
const server = app.listen(0, '127.0.0.1', async () => {
  const ask = async (path: string) => (await fetch('http://127.0.0.1:' + (server.address() as AddressInfo).port + path, { method: path === '/notes' ? 'POST' : 'GET' })).text();
  console.log(JSON.stringify(await Promise.all(['/inferred/a/b', '/typed/a/b', '/typed/', '/books', '/books/1', '/notes'].map(ask))));
  server.close();
  server.closeAllConnections();
});
`;

test('a typed application type-checks with the new types', async () => {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    skipLibCheck: true,
    outDir: 'out',
  };
  const run = (app) => tsc(app) + node(app, 'out/main.js');
  const { before, after, findings } = await upgrade(
    { 'tsconfig.json': { compilerOptions }, 'main.ts': TYPED },
    { run },
  );
  expect(findings).toEqual([]);
  expect(after).toEqual(before);
});

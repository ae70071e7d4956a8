import { describe } from 'vitest';
import { IMP, migrates } from '../support/migrate.js';

const lines = (...parts) => `${parts.join('\n')}\n`;
const MOVE = [{ kind: 'moveExport', name: 'f', to: 'lib/f' }];

describe('code without semicolons', () => {
  const remove = "for (const call of usages.calls('oldFn')) edit.remove(call.getParent());";
  migrates(
    'a removal keeps the semicolon that starts the next line',
    remove,
    lines(IMP, 'const a = b', 'oldFn()', ';[1].map(f)', 'function g() {', '  c', '  oldFn() // old', '  ;(d)()', '}'),
    lines('const a = b', ';[1].map(f)', 'function g() {', '  c', '  ;(d)()', '}'),
  );
  migrates(
    'a removal keeps its neighbours apart',
    remove,
    lines(IMP, 'const a = b', 'oldFn();', '[1].map(f);', 'oldFn();', '[2].map(f);'),
    lines('const a = b', ';[1].map(f);', '[2].map(f);'),
  );
  migrates(
    'a replacement keeps the semicolon that starts the next line',
    "for (const call of usages.calls('oldFn')) edit.replace(call.getParent(), 'run()');",
    lines(IMP, 'oldFn()', ';[1].map(f)'),
    lines('run()', ';[1].map(f)'),
  );
  migrates(
    'a new require ends before the code on its line',
    MOVE,
    { 'a.js': "const l=require('lib'); if (x) { l.f() }; l.f=1" },
    { 'a.js': "const l=require('lib'); const { f } = require('lib/f'); if (x) { f() }; l.f=1" },
    ['a.js:1'],
  );
});

describe('options', () => {
  const change = [{ kind: 'renameOption', of: 'make', argument: 0, from: 'retries', to: 'retry' }];
  const make = (...code) => lines("import { make } from 'lib';", ...code);
  const reported = (name, ...code) => migrates(name, change, make(...code), {}, ['a.tsx:2']);
  reported('in an object that is handed on', 'const cfg = { a: { retries: 1 } };', 'make(cfg.a); save(cfg);');
  reported('deep in such an object', 'const cfg = { b: { a: { retries: 1 } } };', 'make(cfg.b.a); save(cfg);');
  migrates(
    'in an object of which only another member is handed on',
    change,
    make('const cfg = { a: { retries: 1 }, b: {} };', 'make(cfg.a); save(cfg.b);'),
    make('const cfg = { a: { retry: 1 }, b: {} };', 'make(cfg.a); save(cfg.b);'),
  );
  reported('set in brackets', "const o = {}; o['retries'] = 1;", 'make(o);');
  reported('set by Object.assign', 'const o = {}; Object.assign(o, { retries: 1 });', 'make(o);');
  reported('set by a function', 'function set(o) { o.retries = 1; }', 'const o = {}; set(o); make(o);');
  reported('under a constant key', "const k = 'retries'; make({ [k]: 1 });");
  migrates(
    'other keys set in those ways',
    change,
    make("const k = 'x', o = {}; o[k] = 1; Object.assign(o, { y: 1 });", 'make(o); make({ [k]: 1 });'),
  );
});

describe('cloned elements', () => {
  const change = [{ kind: 'renameProp', of: 'Button', from: 'kind', to: 'variant' }];
  const button = (...code) => lines("import { Button } from 'lib';", ...code);
  const clones = (key) =>
    button(
      `const el = <Button />; cloneElement(el, { ${key}: 1 });`,
      `React.cloneElement(<Button>a</Button>, { ${key}: 1 });`,
      'cloneElement(other, { kind: 1 });',
    );
  migrates('of the component', change, clones('kind'), clones('variant'));
  migrates('of it or another', change, button('const el = a ? <Button /> : b;', 'cloneElement(el, { kind: 1 });'), {}, [
    'a.tsx:3',
  ]);
});

describe('arguments', () => {
  const rewrite = (from, to) => [{ kind: 'rewriteArguments', of: 'f', from, to }];
  const f = (...code) => lines("import { f } from 'lib';", ...code);
  migrates('a member of a number', rewrite(['$a'], ['$a.x', '$a * 2']), f('f(1);'), f('f((1).x, 1 * 2);'));
  const imports = "import { n, m, fixed, next } from './barrel';";
  migrates(
    'an import that its file assigns to keeps its turn',
    rewrite(['$a', '$b'], ['$b', '$a']),
    {
      's.ts': 'export let n = 0, fixed = 1; let k = 0; export { k as m }; export const next = () => n++ + k++;',
      'barrel.ts': "export * from './s';",
      'a.ts': f(imports, 'f(n, next());', 'f(m, next());', 'f(fixed, next());', 'f(n, m);'),
    },
    { 'a.ts': f(imports, 'f(n, next());', 'f(m, next());', 'f(next(), fixed);', 'f(m, n);') },
    ['a.ts:3', 'a.ts:4'],
  );
});

describe('members', () => {
  migrates(
    'of the default export, imported by name',
    [{ kind: 'renameMember', of: 'default', from: 'sync', to: 'runSync' }],
    lines("import l, { other } from 'lib';", "import { sync } from 'lib';", 'sync(); l.sync();'),
    lines("import l, { other } from 'lib';", "import { sync } from 'lib';", 'sync(); l.runSync();'),
    ['a.tsx:2'],
  );
  migrates(
    'of a declared global',
    [{ kind: 'renameMember', of: 'Client()', from: 'fetch', to: 'request' }],
    {
      'g.d.ts': lines("import { Client } from 'lib';", 'declare global {', '  var client: Client;', '}'),
      'a.ts': 'client.fetch();',
    },
    {},
    ['g.d.ts:3'],
  );
});

describe('new imports', () => {
  migrates(
    'a require that is the whole body of an if is not split',
    MOVE,
    { 'a.js': "if (a) var { f, y } = require('lib');", 'b.js': "if (a) var { f } = require('lib');" },
    { 'b.js': "if (a) var { f } = require('lib/f');" },
    ['a.js:1'],
  );
  const load = (call) => `(async () => { (await import('lib')).oldFn(${call}) })()`;
  migrates(
    'a script with only import() gets the form that its package runs',
    "for (const call of usages.calls('oldFn')) if (!call.getArguments().length) edit.insertInto(call, edit.addImport(call, 'other', 'help'));",
    {
      'a.js': lines(load('')),
      'top.js': lines(`await ${load('')}`),
      'esm/package.json': '{ "type": "module", "dependencies": { "lib": "^2.0.0" } }',
      'esm/a.js': lines(load('')),
    },
    {
      'a.js': lines("const { help } = require('other');", load('help')),
      'top.js': lines("import { help } from 'other'", `await ${load('help')}`),
      'esm/a.js': lines("import { help } from 'other'", load('help')),
    },
  );
});

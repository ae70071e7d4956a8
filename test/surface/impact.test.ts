import { beforeEach, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { NEXT, beforeBump, stayLocal, version } from './versions.js';

beforeEach(stayLocal);

async function impact(app, ...args) {
  const { code, findings } = await app.report('impact', 'lib', ...(args.length > 0 ? args : ['--to', NEXT]));
  expect(code).toBe(0);
  return findings.map(({ path, line, kind, message }) => `${path}:${line} ${kind}: ${message}`);
}
const lines = (...all) => all.join('\n');

test('prints what is removed, moved, changed and deprecated, and writes nothing', async () => {
  const app = beforeBump(
    `/** @deprecated Use {@link add} instead. */ export function sum(): void; export function add(): void;
     export function render(): void; export function pad(text: string): void; export function trim(): void; export function unused(): void;`,
    {
      'index.d.ts': `export function add(): void; export function pad(text: string, width: number): void;
        /** @deprecated Use strip. */ export function trim(): void;`,
      'server.d.ts': 'export function render(): void;',
      'index.js': 'throw new Error("This is never run.");',
    },
    {
      'a.ts': lines(
        "import * as lib from 'lib';",
        'lib.sum();',
        'lib.add();',
        'lib.render();',
        "lib.pad('a');",
        'lib.trim();',
      ),
    },
  );
  const before = app.snapshot();
  const { code, stdout, stderr } = await app.run('impact', 'lib', '--to', NEXT);
  expect([code, app.snapshot()]).toEqual([0, before]);
  expect(stdout + stderr).toMatchInlineSnapshot(`
    "
    lib@2.0.0/removed
      a.ts:2:5 sum is removed in 2.0.0. Its note says: Use \`add\` instead.

    lib@2.0.0/moved
      a.ts:4:5 render has moved to lib/server in 2.0.0.

    lib@2.0.0/changed
      a.ts:5:5 This call does not fit pad in 2.0.0, which takes (text: string, width: number).

    lib@2.0.0/deprecated
      a.ts:6:5 trim is deprecated in 2.0.0. Its note says: Use strip.

    lib 1.0.0 to 2.0.0: 3 places to change in 1 file, 1 newly deprecated.
    No migration fixes them. Start one with: depmigrate draft lib --from 1.0.0 --to ./node_modules/.next
    Types cannot show changed defaults or behaviour: read the changelog too.
    "
  `);
});

test('follows members through results, annotations, barrels and callbacks, and leaves namesakes alone', async () => {
  const api = (member) => `export interface Reply { ${member} send(): void }
    export class Client { ${member} get(path: string, handle: (reply: Reply) => void): Promise<Reply>; }`;
  const app = beforeBump(api('end(): void;'), api(''), {
    'barrel.ts': "export { Client } from 'lib';",
    'a.ts': lines(
      "import { Client } from './barrel'; import type { Reply } from 'lib';",
      'const client = new Client(); client.end();',
      "client.get('/', (reply) => reply.end());",
      "const { end, send } = await client.get('/', () => {});",
      'export function close(reply: Reply) { reply.end(); }',
      'const own = { end() {} }; own.end();',
      '// depmigrate-ignore-next-line',
      'client.end();',
      'client[process.argv[2]]();',
      'type Given = Infer<typeof client>;',
    ),
  });
  expect(await impact(app)).toMatchInlineSnapshot(`
    [
      "a.ts:2 removed: Client().end is removed in 2.0.0.",
      "a.ts:3 removed: reply.end is removed in 2.0.0.",
      "a.ts:4 removed: Client().get().end is removed in 2.0.0.",
      "a.ts:5 removed: Reply().end is removed in 2.0.0.",
      "a.ts:9 unknown: A member is chosen at run time here, and in 2.0.0 Client() has lost end.",
    ]
  `);
});

test('checks option keys, values and props, but only those that are given', async () => {
  const app = beforeBump(
    `interface Options { cache?: boolean; mode?: 'fast' | 'slow'; retry?: { count?: number } }
     export function load(options: Options): string; export function Button(props: { small?: boolean; label?: string }): null;
     export class Store { constructor(options?: { proxies?: boolean; freeze?: boolean }); } export function read(): string;`,
    `interface Options { mode?: 'fast'; retry?: { times?: number } }
     export function load(options: Options): string; export function Button(props: { label: string }): null;
     export class Store { constructor(options?: { freeze?: boolean }); } export function read(): Promise<string>;`,
    {
      'a.tsx': lines(
        "import { Button, Store, load, read } from 'lib';",
        'const shared = { cache: true };',
        "load({ ...shared, mode: 'fast' });",
        "load({ mode: 'slow', retry: { count: 1 } });",
        '<Button small label="a" />;',
        '<Button />;',
        'new Store({ proxies: true });',
        'read(); await read();',
      ),
    },
  );
  expect(await impact(app)).toMatchInlineSnapshot(`
    [
      "a.tsx:2 removed: The option cache of load is removed in 2.0.0.",
      "a.tsx:4 removed: The option count of load is removed in 2.0.0.",
      "a.tsx:5 removed: The prop small of Button is removed in 2.0.0.",
      "a.tsx:7 removed: The option proxies of Store is removed in 2.0.0.",
      "a.tsx:4 changed: The option mode of load does not take this value in 2.0.0. It takes "fast".",
      "a.tsx:6 changed: Button needs the prop label in 2.0.0.",
      "a.tsx:8 changed: read gives a promise in 2.0.0, and this call does not await it.",
    ]
  `);
});

test('reads exports subpaths, patterns and re-exports from dependencies', async () => {
  const core = (names) => ({
    'node_modules/core/package.json': { name: 'core' },
    'node_modules/core/index.d.ts': names,
  });
  const exports = { '.': { types: './main.d.ts' }, './parts/*': './dist/*.js' };
  const app = beforeBump(
    {
      'main.d.ts': "export * from 'core';",
      'dist/a.d.ts': 'export const a: 1;',
      'dist/b.d.ts': 'export const b: 1;',
      'x.css': '',
      ...core('export const one: 1, two: 2;'),
    },
    {
      'main.d.ts': "export * from 'core';",
      'dist/c.d.ts': 'export const a: 1;',
      'dist/b.d.ts': 'export const b: 1;',
      ...core('export const one: 1;'),
    },
    {
      'a.ts': lines(
        "import { one, two } from 'lib';",
        "import { a } from 'lib/parts/a';",
        "import { b } from 'lib/parts/b';",
        "import 'lib/x.css';",
      ),
    },
    [{ exports: { ...exports, './x.css': './x.css' } }, { exports }],
  );
  expect(await impact(app)).toMatchInlineSnapshot(`
    [
      "a.ts:1 removed: two is removed in 2.0.0.",
      "a.ts:2 removed: lib/parts/a cannot be imported in 2.0.0.",
      "a.ts:4 removed: lib/x.css cannot be imported in 2.0.0.",
      "a.ts:2 moved: a has moved to lib/parts/c in 2.0.0.",
    ]
  `);
});

test('goes from `export =` in an @types package to named exports', async () => {
  const app = beforeBump(
    { 'index.js': '' },
    'export function wipe(path: string): void; export function sync(): void;',
    {
      'package.json': { dependencies: { lib: '^1.0.0', '@types/lib': '^1.0.0' } },
      ...version(
        'node_modules/@types/lib',
        '1.0.3',
        'declare function wipe(path: string): void; declare namespace wipe { function sync(): void; function glob(): void } export = wipe;',
      ),
      'a.cjs': lines("const wipe = require('lib');", "wipe('a');", 'wipe.sync();', 'wipe.glob();'),
    },
  );
  expect(await impact(app)).toMatchInlineSnapshot(`
    [
      "a.cjs:4 removed: glob is removed in 2.0.0.",
      "a.cjs:2 changed: lib cannot be called in 2.0.0.",
    ]
  `);
});

test('takes nothing for removed where the new types are open or not found', async () => {
  const app = beforeBump(
    'export const a: { x: 1 }, b: { x: 1 }, c: { x: 1 }, d: 1; export function e(): { x: 1 };',
    `import { Base } from 'absent'; export * from 'absent'; interface C extends Base {}
     export const a: any, b: Record<string, 1>, c: C; export function e<T>(): T;`,
    { 'a.ts': "import { a, b, c, d, e } from 'lib'; a.x; b.x; c.x; d; e().x;" },
  );
  expect(await impact(app)).toEqual([]);
});

test('says which places a registry fixes, and does not run code that the package ships', async () => {
  const entry = { package: 'lib', version: '2.0.0', description: 'rename' };
  const app = beforeBump(
    'export const a: 1, b: 1;',
    {
      'index.d.ts': 'export const c: 1;',
      'updates.json': { updates: [{ ...entry, implementation: './fix.js' }] },
      'fix.js': 'throw new Error("This is never run.");',
    },
    {
      'updates.json': { updates: [{ ...entry, changes: [{ kind: 'renameExport', from: 'a', to: 'c' }] }] },
      'a.ts': lines("import { a, b } from 'lib';", 'a;'),
    },
    [{}, { depmigrate: { updates: './updates.json' } }],
  );
  const { findings, warnings } = await app.report('impact', 'lib', '--to', NEXT);
  expect([findings.map(({ line, fixable, message }) => [line, fixable, message]), warnings]).toMatchInlineSnapshot(`
    [
      [
        [
          1,
          false,
          "b is removed in 2.0.0.",
        ],
        [
          1,
          true,
          "a is removed in 2.0.0. (A migration fixes this.)",
        ],
        [
          2,
          true,
          "a is removed in 2.0.0. (A migration fixes this.)",
        ],
      ],
      [
        "lib@2.0.0/fix is a package's own code, so it was not tried. It may fix more.",
      ],
    ]
  `);
});

const USE = { 'a.ts': "import { a } from 'lib';" };
const REMOVED = ['a.ts:1 removed: a is removed in 2.0.0.'];

test('finds both versions of a file: dependency after the bump', async () => {
  const app = project({
    'package.json': { dependencies: { lib: 'file:vendor/two' } },
    ...version('vendor/one', '1.0.0', 'export const a: 1;'),
    ...version('vendor/two', '2.0.0', 'export const b: 1;'),
    ...USE,
  });
  expect(await impact(app, '--from', '1')).toEqual(REMOVED);
});

test('takes the old version of a file: dependency from git', async () => {
  const app = project({
    'package.json': { dependencies: { lib: 'file:vendor' } },
    ...version('vendor', '1.0.0', 'export const a: 1;'),
    ...USE,
  });
  app.git('init');
  app.git('add', '.');
  app.git('commit', '-m', 'Start');
  app.write(version('vendor', '2.0.0', 'export const b: 1;'));
  expect(await impact(app, '--json')).toEqual(REMOVED);
});

test('takes it from git too when its folder is gone, whatever its manifest is saved as', async () => {
  const app = project({
    'package.json': { dependencies: { lib: 'file:vendor/one' } },
    'vendor/one/package.json': `\ufeff${JSON.stringify({ name: 'lib', version: '1.0.0', types: 'index.d.ts' })}`,
    'vendor/one/index.d.ts': 'export const a: 1;',
    ...USE,
  });
  app.git('init');
  app.git('add', '.');
  app.git('commit', '-m', 'Start');
  app.git('rm', '-r', 'vendor');
  app.write({
    'package.json': { dependencies: { lib: 'file:two' } },
    ...version('two', '2.0.0', 'export const b: 1;'),
  });
  expect(await impact(app, '--json')).toEqual(REMOVED);
});

test.each([
  [['lib', '--to', './next'], 'lib 2.0.0 has no types: index.d.ts, which its package.json names, does not exist.'],
  [['lib', '--to', '1..2'], '--to 1..2: that is not a version, a range or a tag.'],
  [['lib', '--to=-x'], '--to -x: that is not a version, a range or a tag.'],
  [['lib', '--to', './nowhere'], '--to ./nowhere: there is no package there.'],
  [['lib', '--from', NEXT, '--to', '1.0.0'], 'The start 2.0.0 is not below the target 1.0.0.'],
  [['lib', '--to', '1.0.0'], 'The project is on lib 1.0.0, which is not below 1.0.0.'],
  [['--', '-lib'], '"-lib" is not the name of a package.'],
])('refuses %j', async (args, message) => {
  const app = beforeBump('export {};', 'export {};', version('next', '2.0.0', {}, { types: 'index.d.ts' }));
  const { code, stdout, stderr } = await app.run('impact', ...args);
  expect([code, stdout, stderr.split('\n')[0]]).toEqual([2, '', `error: ${message}`]);
});

import { beforeEach, expect, test } from 'vitest';
import { readNote } from '../../src/surface/draft/read-note.js';
import { project } from '../support/project.js';
import { NEXT, beforeBump, stayLocal, version } from './versions.js';

beforeEach(stayLocal);

const note = (text) => `\n/** @deprecated ${text} */\n`;

async function drafted(old, next) {
  const { evidence } = await beforeBump(old, next).report('draft', 'lib', '--to', NEXT);
  return evidence.map(({ change, evidence: why }) => `${Object.values(change).join(' ')} | ${why}`);
}

test('adds an entry that a run applies, prints the evidence, and keeps the entry when run again', async () => {
  const app = beforeBump(
    `${note('Use `add` instead.')} export function sum(a: number): number; export function add(a: number): number;
     export function render(): string; export function gone(): void;`,
    {
      'index.d.ts': 'export function add(a: number, b?: number): number;',
      'server.d.ts': 'export function render(): string;',
    },
    { 'a.ts': "import { sum, render } from 'lib';\nsum(1);\n", 'updates.json': '{\n  // Ours.\n  "updates": []\n}\n' },
  );
  const { code, stdout, stderr } = await app.run('draft', 'lib', '--to', NEXT);
  expect(code).toBe(0);
  expect(stdout + stderr + app.read('updates.json')).toMatchInlineSnapshot(`
    "lib@2.0.0/api-changes
      rename sum to add: its note names add, with a compatible signature
      move render to lib/server: lib/server exports it, with a compatible signature
      report gone: removed; nothing names a replacement

    update updates.json
    Added lib@2.0.0/api-changes to updates.json: 2 rewrites and 1 report.
    Types cannot show changed defaults or behaviour: add those from the changelog.
    Next: review it, then see its diff with: depmigrate lib --to 2.0.0 --dry-run
    {
      // Ours.
      "updates": [
        {
          "id": "lib@2.0.0/api-changes",
          "package": "lib",
          "version": "2.0.0",
          "description": "API changes since 1.0.0, drafted from the types",
          "changes": [
            {
              "kind": "renameExport",
              "from": "sum",
              "to": "add"
            },
            {
              "kind": "moveExport",
              "name": "render",
              "to": "lib/server"
            },
            {
              "kind": "report",
              "of": "gone",
              "message": "gone is removed in 2.0.0."
            }
          ]
        }
      ]
    }
    "
  `);
  expect((await app.report('draft', 'lib', '--to', NEXT)).files).toEqual([]);
  await app.report('lib', '--to', '2');
  expect(app.read('a.ts')).toBe("import { add } from 'lib';\nimport { render } from 'lib/server';\nadd(1);\n");
});

test('renames aliases, members, options and props', async () => {
  const api = (isOld) => {
    const only = (text) => (isOld ? text : '');
    return `export function make(): void; ${only('export default make; export const build: typeof make;')}
      export class Client { ${only(`${note('Use {@link Client.get}.')} fetch(url: string): Promise<string[]>;`)} get(url: string): Promise<string[]>; }
      export function load(url: string, options?: { ${only(`${note('Renamed to gcTime.')} cacheTime?: number;`)} gcTime?: number }): void;
      export function Button(props: { ${only(`${note('Use the `tone` prop instead')} colour?: string;`)} tone?: string }): null;`;
  };
  expect(await drafted(api(true), api(false))).toMatchInlineSnapshot(`
    [
      "renameExport default make | it is an alias of make, with a compatible signature",
      "renameExport build make | it is an alias of make, with a compatible signature",
      "renameOption load 1 cacheTime gcTime | its note names gcTime, with a compatible signature",
      "renameProp Button colour tone | its note names tone, with a compatible signature",
      "renameMember Client() fetch get | its note names Client.get, with a compatible signature",
    ]
  `);
});

test.each([
  ['another required parameter', '(a: string): string', '(a: string, b: number): string'],
  ['fewer parameters', '(a: string, b?: string): string', '(a: string): string'],
  ['another parameter type', '(a: string[]): string', '(a: number[]): string'],
  ['swapped parameters', '(a: string, b: string): string', '(b: string, a: string): string'],
  ['an options object', '(max: number): number', '(options: { max: number }): number'],
  ['another option key', '(options: { a?: 1 }): void', '(options: { b?: 1 }): void'],
  ['another result', '(): string', '(): number'],
  ['a promise', '(): string', '(): Promise<string>'],
  ['a result that may be missing', '(): string', '(): string | undefined'],
  ['a callback with other parameters', '(f: (a: string) => void): void', '(f: (a: number) => void): void'],
])('a named replacement with %s is a report', async (_, old, next) => {
  expect(await drafted(`${note('Use two.')} export function one${old};`, `export function two${next};`)).toEqual([
    'report one one is removed in 2.0.0. Its note says: Use two. | removed; its note names two, but the signature differs',
  ]);
});

test('a like signature or name alone is no evidence', async () => {
  const next = { 'index.d.ts': 'export function two(): void;', 'fp.d.ts': 'export function map(f: 1, list: 2): void;' };
  expect(await drafted('export function one(): void; export function map(list: 2, f: 1): void;', next))
    .toMatchInlineSnapshot(`
    [
      "report one one is removed in 2.0.0. | removed; nothing names a replacement",
      "report map map is removed in 2.0.0. See map of lib/fp, whose signature differs. | removed; lib/fp exports it, but the signature differs",
    ]
  `);
});

test.each([
  ['Use `b` instead.', true],
  ["Use `import { b } from 'lib'`", true],
  ['since v1.2: a was renamed to b(). It will be removed in the next major.', true],
  ['Use `b` with `{ deep: true }`.', false],
  ['Use `b` or `c`.', false],
  ['Use `b(1)` instead.', false],
  ['Use `b().c` instead.', false],
  ['Use `b`. Note that it sorts in place.', false],
  ['Do not use b.', false],
])('the note "%s" is plain: %s', (text, isPlain) => {
  expect(readNote(text, 'a')).toMatchObject({ steps: ['b'], isPlain });
});

test('what is only deprecated goes into an optional entry', async () => {
  const app = beforeBump(
    'export function a(): void;',
    `${note('Use b.')} export function a(): void; export function b(): void;`,
  );
  await app.report('draft', 'lib', '--to', NEXT);
  expect(JSON.parse(app.read('updates.json'))).toMatchInlineSnapshot(`
    {
      "updates": [
        {
          "changes": [
            {
              "from": "a",
              "kind": "renameExport",
              "to": "b",
            },
          ],
          "description": "Deprecations since 1.0.0, drafted from the types",
          "id": "lib@2.0.0/deprecations",
          "optional": true,
          "package": "lib",
          "version": "2.0.0",
        },
      ],
    }
  `);
});

test("drafts a library's own next release into the registry that it ships", async () => {
  const app = project({
    ...version('.', '1.4.0', 'export function add(): void;', { depmigrate: { updates: './migrations/updates.json' } }),
    ...version('node_modules/last', '1.4.0', 'export function add(): void; export { add as sum };'),
  });
  await app.report('draft', 'lib', '--from', './node_modules/last');
  expect(JSON.parse(app.read('migrations/updates.json'))).toMatchInlineSnapshot(`
    {
      "updates": [
        {
          "changes": [
            {
              "from": "sum",
              "kind": "renameExport",
              "to": "add",
            },
          ],
          "description": "API changes since 1.4.0, drafted from the types",
          "id": "lib@2.0.0/api-changes",
          "package": "lib",
          "version": "2.0.0",
        },
      ],
    }
  `);
});

test('leaves out the members that start with an underscore, unless the project uses them', async () => {
  const app = beforeBump(
    'export const client: { _cache: string; _used: string; gone: string; kept: string }; export const _top: 1;',
    'export const client: { kept: string };',
    { 'a.ts': "import { client } from 'lib';\nclient._used;\n" },
  );
  const { evidence } = await app.report('draft', 'lib', '--to', NEXT);
  expect(evidence.map(({ change }) => change.of)).toEqual(['_top', 'client._used', 'client.gone']);
});

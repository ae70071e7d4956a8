import { describe } from 'vitest';
import { IMP, RENAME, migrates } from '../support/migrate.js';

const respell = (files, from, to, only?) =>
  typeof files === 'string'
    ? files.replaceAll(from, to)
    : Object.fromEntries(
        Object.entries(files)
          .filter(([path]) => !only || only.test(path))
          .map(([path, text]) => [path, text.replaceAll(from, to)]),
      );

describe('an export is reached', () => {
  const reaches = (name, before, findings?) =>
    migrates(name, [RENAME], before, respell(before, 'oldFn', 'newFn'), findings);
  const barrel = "export * from 'lib';";
  reaches('through a barrel', { 'ui.ts': barrel, 'a.ts': "import { oldFn } from './ui.js'; oldFn();" });
  reaches('through barrels in a cycle', {
    'ui/index.ts': "export * from './b';",
    'ui/b.ts': `export * from '.'; ${barrel}`,
    'a.ts': "import * as ui from './ui'; ui.oldFn();",
  });
  reaches('through tsconfig paths', {
    'base.json':
      '{ // shared\n "compilerOptions": { "paths": { "%ui/*": ["./shared/*"], "@kit": ["./shared/ui"] }, } }',
    'app/tsconfig.json': '{ "extends": "../base" }',
    'shared/ui.ts': barrel,
    'app/a.ts': "import { oldFn } from '@kit';",
  });
  reaches('through the usual alias', { 'src/ui.ts': barrel, 'src/a.ts': "import { oldFn } from '@/ui';" });
  reaches('through a workspace package', {
    'packages/ui/package.json': '{ "name": "@me/ui", "exports": { ".": { "import": "./dist/index.mjs" } } }',
    'packages/ui/src/index.ts': barrel,
    'a.ts': "import { oldFn } from '@me/ui';",
  });
  reaches('through a CommonJS barrel', {
    'ui.js': "module.exports = require('lib');",
    'a.js': "const { oldFn } = require('./ui');",
  });
  reaches('through a re-exported namespace', {
    'ui.ts': "export * as l from 'lib';",
    'a.ts': "import { l } from './ui'; l.oldFn();",
  });
  reaches(
    'in mocks',
    "jest.mock('lib', () => ({ ...jest.requireActual('lib'), oldFn: f }));\nvi.mock('lib', async (real) => { const all = await real(); return { ...all, oldFn() { all.oldFn() } } });",
  );
  reaches('by a spy', "import * as l from 'lib'; jest.spyOn(l, 'oldFn'); 'oldFn' in l;");
  reaches('by require', {
    'a.cts': "const { oldFn } = require('lib'); oldFn(); require('lib').oldFn; import l = require('lib'); l.oldFn();",
  });
  reaches('by createRequire', "const load = createRequire(import.meta.url); load('lib').oldFn();");
  reaches(
    'through a namespace',
    "import * as l from 'lib'; l.oldFn; l?.oldFn; l['oldFn']; const m = l; const { oldFn } = m; <l.oldFn></l.oldFn>;",
  );
  reaches(
    'by a dynamic import',
    "(await import('lib')).oldFn(); import('lib').then(({ oldFn }) => oldFn()); const [l] = await Promise.all([import('lib')]); l.oldFn();",
  );
  reaches(
    'in types',
    "import type { oldFn } from 'lib'; let a: typeof oldFn; let b: import('lib').oldFn; let c: (typeof import('lib'))['oldFn'];",
  );
  reaches('in JSDoc', {
    'a.js': "/** @type {import('lib').oldFn} */ let a;",
    'b.js': "/** @import { oldFn } from 'lib' */\n/** @param {oldFn} a */ function f(a) {}",
  });
  reaches('in every dialect', {
    'a.ts': `${IMP} const s = <string>oldFn();`,
    'b.js': `${IMP} <a>{oldFn()}</a>; chmod(0755);`,
    'c.mts': `${IMP} @oldFn() class A { @oldFn m(@oldFn() oldFn2) {} }`.replace('oldFn2', 'p'),
  });
  migrates('a computed member is a finding', [RENAME], "import * as l from 'lib';\nl[name]();", {}, ['a.tsx:2']);
  migrates(
    'a namespace that is handed on is a finding',
    [RENAME],
    "import * as l from 'lib';\nregister(l);\nconsole.log(l);",
    {},
    ['a.tsx:2'],
  );
  migrates('a member of the default export is a finding', [RENAME], "import l from 'lib';\nl.oldFn();", {}, [
    'a.tsx:2',
  ]);
  migrates(
    'an unexplained alias is a finding',
    [RENAME],
    { 'src/ui.ts': barrel, 'a.ts': "import { oldFn } from '@app/ui';" },
    {},
    ['a.ts:1'],
  );
  migrates("a barrel's own export is not the library's", [RENAME], {
    'ui.ts': `${barrel} export function oldFn() {}`,
    'a.ts': "import { oldFn } from './ui';",
  });
  migrates(
    'a barrel that has the new name is a finding',
    [RENAME],
    { 'ui.ts': `${barrel} export const newFn = 1;`, 'a.ts': "import { oldFn } from './ui';" },
    {},
    ['a.ts:1'],
  );
  migrates(
    'a named re-export keeps its consumers',
    [RENAME],
    { 'ui.ts': "export { oldFn } from 'lib';", 'a.ts': "import { oldFn } from './ui';" },
    { 'ui.ts': "export { newFn as oldFn } from 'lib';" },
  );
  migrates(
    'a file that does not parse is a finding',
    [RENAME],
    { 'a.ts': `${IMP}\nfunction (`, 'b.ts': IMP, 'c.ts': 'function (' },
    { 'b.ts': "import { newFn } from 'lib';" },
    ['a.ts:2'],
  );
  migrates(
    'a file nested too deeply is a finding',
    [RENAME],
    `${IMP} x = ${'['.repeat(50_000)}${']'.repeat(50_000)};`,
    {},
    ['a.tsx:1'],
  );
  migrates('a file over 5 MB is a finding', [RENAME], `${IMP} //${'x'.repeat(5_300_000)}`, {}, ['a.tsx:1']);
});

describe("a result's member is reached", () => {
  const MEMBER = [{ kind: 'renameMember', of: 'useThing()', from: 'isLoading', to: 'isPending' }];
  const USE = "import { useThing } from 'lib';\n";
  const reaches = (name, before) =>
    migrates(
      name,
      MEMBER,
      typeof before === 'string' ? USE + before : before,
      respell(typeof before === 'string' ? USE + before : before, 'isLoading', 'isPending'),
    );
  const reports = (name, before, line = 2) => migrates(name, MEMBER, USE + before, {}, [`a.tsx:${line}`]);
  migrates(
    'by destructuring',
    MEMBER,
    `${USE}const { isLoading } = useThing(); const { isLoading: b = 1 } = useThing(); f(isLoading);`,
    `${USE}const { isPending: isLoading } = useThing(); const { isPending: b = 1 } = useThing(); f(isLoading);`,
  );
  reaches('through variables and casts', 'let a; a = useThing() as any; const b = a!; b?.isLoading;');
  reaches('through a rest element', 'const { data, ...rest } = useThing(); rest.isLoading;');
  reaches('through both branches', 'const a = x ? useThing() : y ? useThing(1) : null; a.isLoading;');
  reaches(
    'through objects, spreads and arrays',
    'const o = { a: useThing() }; o.a.isLoading; ({ ...useThing(), b: 1 }).isLoading; [useThing(), useThing()].some((t) => t.isLoading);',
  );
  reaches('through a class', 'class A { t = useThing(); m() { return this.t.isLoading } } new A().t.isLoading;');
  reaches("into the project's function", 'function show(t) { return t.isLoading } show(useThing());');
  reaches("into the project's component", 'const Row = ({ t }) => t.isLoading; <Row t={useThing()} />;');
  reaches(
    'through annotations',
    "type T = ReturnType<typeof useThing>; interface P { t: T } const C: FC<P> = ({ t }) => t.isLoading; let k: T['isLoading'];",
  );
  reaches(
    'through React',
    'useMemo(() => useThing(), []).isLoading; const [t] = useState(() => useThing()); t.isLoading;',
  );
  reaches('past a rest element that lacks it', 'const { t, ...rest } = { t: useThing() }; t.isLoading; send(rest);');
  reaches('through a function that feeds itself', 'const id = (x) => x; const g = id(id(useThing)); g().isLoading;');
  reaches('past a dependency array', 'const t = useThing(); useEffect(() => t.isLoading, [t]);');
  reaches(
    'in a literal for an annotated parameter',
    'type T = ReturnType<typeof useThing>; function C({ t }: { t: T }) {} C({ t: { isLoading: 1 } }); <C t={{ isLoading: 1 }} />;',
  );
  reaches('in a mock', 'jest.mocked(useThing).mockReturnValue({ isLoading: true });');
  reaches('through hooks in other files', {
    'hooks.ts': `${USE}export const useSave = () => useThing(); export default function () { return { save: useSave() } }`,
    'index.ts': "export * from './hooks';",
    'a.ts':
      "import { useSave as use } from './index'; import useAll from './hooks'; use().isLoading; useAll().save.isLoading;",
  });
  migrates(
    "the project's own member stays",
    MEMBER,
    `${USE}const a = { ...useThing(), isLoading: 1 }; a.isLoading; other().isLoading; const [b, c] = [useThing(), mine]; c.isLoading;`,
  );
  reports('a value that may be another is a finding', '(x ? useThing() : mine).isLoading;');
  reports('a reassigned variable is a finding', 'let a = useThing(); a = mine; a.isLoading;');
  reports(
    'a parameter with other callers is a finding',
    'function show(t) { return t.isLoading }\nshow(useThing()); show(mine);',
  );
  reports(
    "a value under the project's own type is a finding",
    'const a: { isLoading: boolean } = useThing(); a.isLoading;',
  );
  reports('a new name that is taken is a finding', '({ ...useThing(), isPending: 1 }).isLoading;');
  reports('a value that is handed on is a finding', 'send(useThing());');
});

describe("an instance's member is reached", () => {
  const MEMBER = [{ kind: 'renameMember', of: 'Client()', from: 'load', to: 'read' }];
  const USE = "import { Client } from 'lib';\n";
  const reaches = (name, text) =>
    migrates(name, MEMBER, USE + text.replaceAll('LOAD', 'load'), USE + text.replaceAll('LOAD', 'read'));
  reaches(
    'in maps and records',
    "new Map<string, Client>().get('a')!.LOAD(); let r: Record<string, Client>; r.a.LOAD(); r[k].LOAD();",
  );
  reaches(
    'after instanceof',
    'function f(x) { x.load(); if (x instanceof Client && x.LOAD) x.LOAD(); else x.load(); if (!(x instanceof Client)) return; x.LOAD(); }',
  );
  reaches('on the prototype', "jest.spyOn(Client.prototype, 'LOAD');");
  reaches(
    'through a default and a parameter property',
    'class A { constructor(public c = new Client()) {} m() { this.c.LOAD() } } new A();',
  );
  reaches('in a subclass', 'class A extends Client { m() { super.LOAD(); this.LOAD(); } } new A().LOAD();');
  migrates('an unknown generic is a finding', MEMBER, `${USE}let a: Lazy<Client>;\na.value.load();`, {}, ['a.tsx:2']);
  migrates(
    "by the checker, where the package's types are installed",
    MEMBER,
    {
      'node_modules/lib/package.json': '{ "version": "2.0.0", "types": "index.d.ts" }',
      'node_modules/lib/index.d.ts': 'export class Client { read(): void } export function connect(): Promise<Client>;',
      'a.ts':
        "import { connect } from 'lib'; const { load } = await connect(); (await connect()).load(); class Client { load() {} } new Client().load();",
    },
    {
      'a.ts':
        "import { connect } from 'lib'; const { read: load } = await connect(); (await connect()).read(); class Client { load() {} } new Client().load();",
    },
  );
});

migrates(
  'a workspace that imports the package undeclared gets the only version that there is',
  [RENAME],
  {
    'package.json': '{ "workspaces": ["*"] }',
    'app/package.json': '{ "dependencies": { "lib": "^2.0.0" } }',
    'tool/package.json': '{}',
    'tool/a.ts': IMP,
  },
  { 'tool/a.ts': "import { newFn } from 'lib';" },
);

migrates(
  'among several versions, it gets the one that is installed above it',
  [RENAME],
  {
    'package.json': '{ "workspaces": ["*"] }',
    'node_modules/lib/package.json': '{ "version": "2.1.0" }',
    'app/package.json': '{ "dependencies": { "lib": "^2.0.0" } }',
    'old/package.json': '{ "dependencies": { "lib": "^1.0.0" } }',
    'old/node_modules/lib/package.json': '{ "version": "1.0.0" }',
    'old/a.ts': IMP,
    'tool/package.json': '{}',
    'tool/a.ts': IMP,
  },
  { 'tool/a.ts': "import { newFn } from 'lib';" },
);

migrates(
  'if its version cannot be told, it gets a finding, but not for an import in a string',
  [RENAME],
  {
    'old/package.json': '{ "dependencies": { "lib": "^1.0.0" } }',
    'package.json': '{ "workspaces": ["*"] }',
    'app/package.json': '{ "dependencies": { "lib": "^2.0.0" } }',
    'tool/package.json': '{}',
    'tool/a.ts': `\n${IMP}`,
    'tool/sample.ts': `export const sample = \`${IMP}\`;`,
  },
  {},
  ['tool/a.ts:2'],
);

migrates(
  'follows a property of a JSDoc typedef, and reports a parameter of a JSDoc callback',
  [{ kind: 'renameMember', of: 'Client()', from: 'old', to: 'next' }],
  {
    'a.js':
      "/**\n * @typedef {Object} P\n * @property {import('lib').Client} client\n */\n/** @param {P} p */\nfunction f(p) { p.client.old(); }",
    'b.js': "/**\n * @callback K\n * @param {import('lib').Client} c\n */\n/** @type {K} */\nconst k = (c) => c.old();",
  },
  {
    'a.js':
      "/**\n * @typedef {Object} P\n * @property {import('lib').Client} client\n */\n/** @param {P} p */\nfunction f(p) { p.client.next(); }",
  },
  ['b.js:3'],
);

migrates(
  "reports a callback's type whose parameter may be where a member is read",
  [{ kind: 'renameMember', of: 'Client()', from: 'old', to: 'next' }],
  "import { Client } from 'lib';\ndeclare function on(listener: (client: Client) => void): void;\non((client) => client.old());",
  {},
  ['a.tsx:2'],
);

migrates(
  'reports a use of what Object.assign gives',
  "usages('client.old');",
  "import { client } from 'lib';\nconst extended = Object.assign(client, more);\nextended.old();",
  {},
  ['a.tsx:3'],
);

migrates('a file that does not parse and is marked ignored gets no finding for an undeclared import', [RENAME], {
  'package.json': '{ "workspaces": ["*"] }',
  'app/package.json': '{ "dependencies": { "lib": "^2.0.0" } }',
  'tool/package.json': '{}',
  'tool/template.js': `// depmigrate-ignore-file\n${IMP}\nconst a = <%= value %>;`,
});

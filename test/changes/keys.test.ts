import { describe } from 'vitest';
import { migrates } from '../support/migrate.js';

const IMPORT = "import { make, Field } from 'lib';\n";
const options = (keys, more = {}) => [{ kind: 'keys', of: 'make', argument: 0, keys, ...more }];
const props = (keys) => [{ kind: 'keys', of: 'Field', keys }];
const edits = (name, changes, before, after, lines = []) =>
  migrates(
    name,
    changes,
    IMPORT + before,
    IMPORT + after,
    lines.map((line) => `a.tsx:${line}`),
  );
const refuses = (name, changes, code, lines = [2]) => edits(name, changes, code, code, lines);

const SLOTS = props({ InputProps: { to: '/slots.input' }, labelProps: { to: '/slots.label' } });
const LIFT = options({ 'beta.cache': { to: '/cache' } });

describe('a key', () => {
  edits(
    'is renamed at any depth',
    options({ 'list[].parts[].mime': { to: 'media' }, '*.old': { to: 'next' } }),
    'const part = { mime };\nmake({ list: [{ parts: [part] }], a: { old: 1 }, mime: 1 });',
    'const part = { media: mime };\nmake({ list: [{ parts: [part] }], a: { next: 1 }, mime: 1 });',
  );
  refuses(
    'is reported in an object that has other uses',
    options({ a: { to: 'b' } }),
    'const given = { a: 1 };\nmake(given);\nlog(given.a);',
  );
  refuses('is reported where the object cannot be followed', options({ a: { to: 'b' } }), 'make(load());');
  refuses('is reported where the new name is taken', options({ a: { to: 'b' } }), 'make({ a: 1, b: 2 });');
  migrates(
    'gets code around its value',
    options({ steps: { to: 'until', value: 'countIs($v)' } }),
    "import { make } from 'lib';\nmake({ steps: 5 });\nmake({ steps });",
    "import { make, countIs } from 'lib';\nmake({ until: countIs(5) });\nmake({ until: countIs(steps) });",
  );
  edits(
    'is removed, with a parent that it leaves empty',
    options({ 'a.b': { remove: true } }),
    'make({ a: { b: 1 }, c: 2 });\nmake({ a: { b: 1, d: 1 } });',
    'make({ c: 2 });\nmake({ a: { d: 1 } });',
  );
  refuses('is not removed with an effect', options({ a: { remove: true } }), 'make({ a: next() });');
  refuses('is reported on request', options({ a: { report: 'Gone.' } }), 'make({ a: 1 });\nmake({ b: 1 });');
  edits(
    'with a dot in renameOption is a path',
    [{ kind: 'renameOption', of: 'make', argument: 0, from: 'a.b', to: 'a.c' }],
    'make({ a: { b: 1 } });',
    'make({ a: { c: 1 } });',
  );
});

describe('values', () => {
  const SIZE = props({ size: { values: { normal: 'medium', true: 'large' } } });
  edits(
    'map literals and branches',
    SIZE,
    "<Field size=\"normal\" />;\n<Field size={big ? 'large' : 'normal'} />;\n<Field size />;",
    '<Field size="medium" />;\n<Field size={big ? \'large\' : \'medium\'} />;\n<Field size="large" />;',
  );
  refuses(
    'report what is made elsewhere, unless it is known to be fine',
    SIZE,
    "const [a, b] = [1, 2], old = 'normal', fine = 'small';\n<Field size={old} />;\n<Field size={given} />;\n<Field size={fine} />;",
    [3, 4],
  );
});

describe('a move', () => {
  edits(
    'makes one new parent',
    SLOTS,
    '<Field InputProps={{ a: 1 }} id="a" labelProps="x" />;',
    '<Field slots={{ input: { a: 1 }, label: \'x\' }} id="a" />;',
  );
  edits(
    'merges into a literal',
    SLOTS,
    '<Field slots={{ root }} InputProps={given} />;',
    '<Field slots={{ root, input: given }} />;',
  );
  edits(
    'takes the place of a parent that it leaves empty, with its comments and a fitting indentation',
    LIFT,
    'make({\n  beta: {\n    // Why.\n    cache: [\n      1,\n    ],\n  },\n  z: 1,\n});',
    'make({\n  // Why.\n  cache: [\n    1,\n  ],\n  z: 1,\n});',
  );
  edits(
    'leaves the other keys of its parent',
    LIFT,
    'make({\n  beta: {\n    cache: 1, // Why.\n    b: 2,\n  },\n});',
    'make({\n  beta: {\n    b: 2,\n  },\n  // Why.\n  cache: 1,\n});',
  );
  edits('can go below its own key', options({ a: { to: 'a.b' } }), 'make({ a: 1 });', 'make({ a: { b: 1 } });');
  refuses('reports a clash', SLOTS, '<Field slots={{ input: 1 }} InputProps={2} />;');
  refuses('reports an opaque target', SLOTS, '<Field slots={given} InputProps={2} />;');
  refuses('crosses no spread', SLOTS, 'const more = { id: 1 };\n<Field slots={{}} {...more} InputProps={2} />;', [3]);
  refuses('keeps the order of effects', SLOTS, '<Field slots={{}} id={next()} InputProps={next()} />;');
});

describe('gather', () => {
  const TRANSPORT = options(
    { transport: { gather: ['api', 'headers'], value: 'new Transport($v)' } },
    { imports: { Transport: 'lib/http' } },
  );
  edits(
    'wraps the keys that it takes',
    TRANSPORT,
    "make({\n  api: '/a',\n  id,\n  headers,\n});\nmake({ id });",
    "import { Transport } from 'lib/http';\nmake({\n  transport: new Transport({\n    api: '/a',\n    headers,\n  }),\n  id,\n});\nmake({ id });",
  );
  edits(
    'takes their comments along',
    options({ t: { gather: ['p', 'q'] } }),
    'make({\n  p: 1,\n  z: 2,\n  // About q.\n  q: 1,\n});',
    'make({\n  t: {\n    p: 1,\n    // About q.\n    q: 1,\n  },\n  z: 2,\n});',
  );
  refuses(
    'takes none if one is ignored',
    TRANSPORT,
    'make({\n  // depmigrate-ignore-next-line\n  api: 1,\n  headers,\n});',
    [5],
  );
  refuses('takes all of them or none', TRANSPORT, 'make({ api: next(), id: next(), headers: next() });');
  refuses('reports a clash', TRANSPORT, 'make({ api: 1, transport });');
});

describe('default', () => {
  const STRICT = options({ 'parse.strict': { default: false } });
  edits(
    'is set where it is missing',
    STRICT,
    'make();\nmake({ a: 1 });\nmake({ parse: { strict: true } });\nmake({ parse: { ...more } });',
    'make({ parse: { strict: false } });\nmake({ a: 1, parse: { strict: false } });\nmake({ parse: { strict: true } });\nmake({ parse: { strict: false, ...more } });',
  );
  refuses('is reported where the object is out of sight', STRICT, 'make(load());');
});

describe('a config file', () => {
  const config = (files) => [
    { kind: 'keys', in: files, keys: { 'beta.cache': { to: '/cache' }, mode: { values: { old: 'new' } } } },
  ];
  const [OLD, NEXT] = ["{ beta: { cache: 1 }, mode: 'old' }", "{ cache: 1, mode: 'new' }"];
  const forms = (object) => ({
    'lib.config.js': `module.exports = ${object};`,
    'a/lib.config.ts': `const config = ${object};\nexport default flag ? withA({})(withB(config, {})) : config;`,
    'b/lib.config.js': `export default defineConfig(async ({ mode }) => {\n  return ${object};\n});`,
    'c/lib.config.js': `let config = ${object};\nif (flag) config = withA(config);\nexport { config as default };`,
    'other.js': `export default ${OLD};`,
  });
  migrates(
    'is followed through constants, wrappers and functions',
    config('lib.config.{js,ts}'),
    forms(OLD),
    forms(NEXT),
  );
  migrates(
    "has a wrapper's own options reported",
    config('lib.config.js'),
    { 'lib.config.js': `export default withA({}, { beta: { cache: 1 } });` },
    {},
    ['lib.config.js:1'],
  );
  migrates(
    'may be JSON or YAML',
    config(['.librc', 'lib.yml']),
    {
      '.librc': '{\n  // Mine.\n  "beta": { "cache": 1 },\n  "mode": "old"\n}\n',
      'lib.yml': '# Mine.\nmode: old\nbeta:\n  cache: 1\n  b: 2\n',
    },
    {
      '.librc': '{\n  // Mine.\n  "mode": "new",\n  "cache": 1\n}\n',
      'lib.yml': '# Mine.\nmode: new\nbeta:\n  b: 2\ncache: 1\n',
    },
  );
  migrates(
    'has a clash reported',
    config('.librc'),
    { '.librc': '{\n  "beta": { "cache": 1 },\n  "cache": 2\n}\n' },
    {},
    ['.librc:2'],
  );
});

import { describe } from 'vitest';
import { migrates } from '../support/migrate.js';

const IMPORT = "import { read } from 'lib';\n";
const AWAIT = [{ kind: 'await', of: 'read' }];
const CALLBACK = [{ kind: 'await', of: 'read', callback: 'error-first' }];
const edits = (name, changes, before, after) => migrates(name, changes, IMPORT + before, IMPORT + after);
const refuses = (name, changes, code) => migrates(name, changes, IMPORT + code, {}, ['a.tsx:2']);

describe('await', () => {
  edits(
    'goes into an async function and the top of a module',
    AWAIT,
    'read().size;\nconst f = async () => use(1) + read();',
    '(await read()).size;\nconst f = async () => use(1) + await read();',
  );
  const DONE =
    'await read();\nread().then(log);\nPromise.all([read()]);\nconst f = async () => read();\nconst p = read();\nawait p;';
  edits('leaves what already takes a promise', AWAIT, DONE, DONE);
  migrates(
    'makes a function async when all its callers can await it',
    AWAIT,
    {
      'a.ts': `${IMPORT}export function size(): number {\n  return read().size;\n}`,
      'b.ts':
        "import { size } from './a';\nconst twice = () => size() * 2;\nexport async function f() {\n  log(twice());\n}",
    },
    {
      'a.ts': `${IMPORT}export async function size(): Promise<number> {\n  return (await read()).size;\n}`,
      'b.ts':
        "import { size } from './a';\nconst twice = async () => await size() * 2;\nexport async function f() {\n  log(await twice());\n}",
    },
  );
  refuses('reports a function that is handed on', AWAIT, 'items.map(() => read().size);');
  refuses('reports an export that nothing here calls', AWAIT, 'export default function () { return read().size; }');
  refuses('reports a component', AWAIT, 'const A = () => read().size; const b = <A />;');
  refuses(
    'reports a caller that cannot await',
    AWAIT,
    'const f = () => read().size; class A { constructor() { f(); } }',
  );
  refuses('reports a default of a parameter', AWAIT, 'async function f(a = read()) {}');
  migrates(
    'reports the top of a CommonJS file',
    AWAIT,
    { 'a.js': "const { read } = require('lib');\nread().size;" },
    {},
    ['a.js:2'],
  );
});

describe('an error-first callback', () => {
  const body = (code) => `export async function f() {\n${code}\n}`;
  edits(
    'that throws its error becomes a plain await',
    CALLBACK,
    body("  read('a', (error, text) => {\n    if (error) throw error;\n    // Show it.\n    log(text);\n  });"),
    body("  const text = await read('a');\n  // Show it.\n  log(text);"),
  );
  edits(
    'that handles its error gets a catch around the call alone',
    CALLBACK,
    body('  read((error, text) => {\n    if (error) return fail(error);\n    log(text);\n  });'),
    body(
      '  let text;\n  try {\n    text = await read();\n  } catch (error) {\n    return fail(error);\n  }\n  log(text);',
    ),
  );
  edits(
    'becomes then, where the code after it must not wait',
    CALLBACK,
    'read(1, (error, text) => {\n  if (error) fail(error);\n  else log(text);\n});\nnext();',
    'read(1).then(\n  (text) => {\n    log(text);\n  },\n  (error) => {\n    fail(error);\n  },\n);\nnext();',
  );
  edits(
    'that has a name is called on either outcome',
    CALLBACK,
    'function done() {}\nread(1, done);\nread(2);',
    'function done() {}\nread(1).then((result) => done(null, result), done);\nread(2);',
  );
  refuses('that mixes the outcomes is reported', CALLBACK, 'read((error, text) => log(error, text));');
  refuses('that may be one is reported', CALLBACK, 'read(1, given);');
});

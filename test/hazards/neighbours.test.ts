import { describe } from 'vitest';
import { IMP, RENAME, migrates } from '../support/migrate.js';

const SWAP = [{ kind: 'rewriteArguments', of: 'f', from: ['$a', '$b'], to: ['$b', '$a'] }];
const MOVE = [{ kind: 'moveExport', name: 'oldFn', to: 'lib/fn' }];
const F = "import { f } from 'lib';\n";
const renames = (name, files, findings?) =>
  migrates(
    name,
    [RENAME],
    files,
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll('oldFn', 'newFn')])),
    findings,
  );

describe("a test's doubles", () => {
  renames('a hoisted mock follows', {
    'a.ts': "const mocks = vi.hoisted(() => ({ oldFn: vi.fn() })); vi.mock('lib', () => mocks);",
  });
  renames('a manual mock follows', { 'a.ts': IMP, '__mocks__/lib.js': 'module.exports = { oldFn: jest.fn() };' });
  migrates(
    'an implementation and an assertion are findings',
    SWAP,
    `${F}jest.mock('lib', () => ({ f: (a, b) => a / b }));\nexpect(f).toHaveBeenCalledWith(1, 2);\nexpect(f).toHaveBeenCalled();`,
    {},
    ['a.tsx:2', 'a.tsx:3'],
  );
  migrates(
    'an expected result is a finding',
    [{ kind: 'renameMember', of: 'f()', from: 'a', to: 'b' }],
    `${F}expect(f()).toEqual({ a: 1 });`,
    {},
    ['a.tsx:2'],
  );
  migrates(
    'an automatic mock that a move leaves behind is a finding',
    MOVE,
    `${IMP}\njest.mock('lib');`,
    "import { oldFn } from 'lib/fn';\njest.mock('lib');",
    ['a.tsx:2'],
  );
});

describe('names outside the syntax', () => {
  const MODULE = [{ kind: 'renameModule', from: 'lib', to: 'next' }];
  const forms = (name) =>
    `/// <reference types="${name}" />\n/** @jsxImportSource ${name} */\nimport u from '${name}?url';\nimport(\`${name}/\${x}\`); require('${name}/' + x); require(x ? '${name}' : 'b'); join('lib/' + x);`;
  migrates('pragmas and computed specifiers follow a module', MODULE, forms('lib'), forms('next'), ['a.tsx:3']);
  migrates(
    'a loaded constant and a stylesheet are findings',
    MODULE,
    { 'a.ts': "const n = 'lib';\nrequire(n);", 'b.scss': "@use 'lib/theme';" },
    {},
    ['a.ts:1', 'b.scss:1'],
  );
  migrates(
    'a JSX pragma keeps its name',
    [RENAME],
    `/** @jsx oldFn */ ${IMP}`,
    "/** @jsx oldFn */ import { newFn as oldFn } from 'lib';",
  );
  migrates('a lazy default is a finding', [{ ...RENAME, from: 'default' }], "lazy(() => import('lib'));", {}, [
    'a.tsx:1',
  ]);
  migrates(
    'an ignored tag keeps its closing tag',
    [RENAME],
    "import * as l from 'lib';\n// depmigrate-ignore-next-line\n<l.oldFn>\n</l.oldFn>;",
  );
});

describe('arguments, options and props', () => {
  const PROP = [{ kind: 'renameProp', of: 'f', from: 'tone', to: 'color' }];
  migrates('a global that is written is not reordered', SWAP, `${F}f(i++, i);`, {}, ['a.tsx:2']);
  migrates(
    'line comments follow their arguments',
    SWAP,
    `${F}f(\n  a, // top\n  b // bottom\n);`,
    `${F}f(\n  b, // bottom\n  a // top\n);`,
  );
  migrates(
    'a line comment follows a moved import',
    MOVE,
    "import {\n  a,\n  oldFn, // why\n} from 'lib';\n",
    "import {\n  a,\n} from 'lib';\nimport { oldFn } from 'lib/fn'; // why\n",
  );
  migrates(
    'an option that its own object reads is a finding',
    [{ kind: 'renameOption', of: 'f', argument: 0, from: 'a', to: 'b' }],
    `${F}f({ a: 1, m() { return this.a } });`,
    {},
    ['a.tsx:2'],
  );
  migrates('default props follow', PROP, `${F}f.defaultProps = { tone: 1 };`, `${F}f.defaultProps = { color: 1 };`);
  migrates('props by their type are a finding', PROP, `${F}(p: ComponentProps<typeof f>) => p.tone;`, {}, ['a.tsx:2']);
  migrates(
    'double quotes stay out of an attribute',
    [{ ...SWAP[0], to: ['$a', '$b', '"x"'] }],
    { 'a.vue': `<script setup>${F}</script><template><p @click="f(1, 2)" /></template>` },
    { 'a.vue': `<script setup>${F}</script><template><p @click="f(1, 2, 'x')" /></template>` },
  );
});

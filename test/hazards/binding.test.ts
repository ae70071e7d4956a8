import { describe } from 'vitest';
import { IMP, RENAME, migrates } from '../support/migrate.js';

const NEW = "import { newFn } from 'lib';";
const ALIAS = "import { newFn as oldFn } from 'lib';";

describe('renameExport follows the binding', () => {
  const renames = (name, before, after?, findings?) => migrates(name, [RENAME], before, after, findings);
  const aliases = (name, rest) => renames(name, `${IMP} ${rest}`, `${ALIAS} ${rest}`);
  const shadows = (name, rest) => renames(name, `${IMP} oldFn(); ${rest}`, `${NEW} newFn(); ${rest}`);

  shadows('a parameter shadows it', 'function g(oldFn) { oldFn() }');
  shadows('a destructured parameter shadows it', 'const g = ({ a: [oldFn] }) => oldFn();');
  shadows('a hoisted var shadows it', 'function g() { oldFn(); if (x) { var oldFn = 1 } }');
  shadows('another block of a namespace shadows it', 'namespace N { export const oldFn = 1 } namespace N { oldFn }');
  shadows('a catch variable shadows it', 'try {} catch (oldFn) { oldFn }');
  shadows('a loop variable shadows it', 'for (const oldFn of x) oldFn();');
  shadows('a named function expression shadows it', 'x = function oldFn() { oldFn() };');
  shadows('a declaration in a switch shadows it', 'switch (x) { case 1: oldFn(); case 2: let oldFn; }');
  shadows(
    'keys, members and labels are no references',
    'oldFn: for (;;) break oldFn; x = { oldFn: 1, oldFn() {} }.oldFn; <a oldFn />;',
  );
  shadows('the new name in an unrelated function is no clash', 'function g(newFn) { return newFn }');
  renames(
    'a shorthand keeps its key',
    `${IMP} export const api = { oldFn };`,
    `${NEW} export const api = { oldFn: newFn };`,
  );
  renames('an export keeps its name', `${IMP} export { oldFn };`, `${NEW} export { newFn as oldFn };`);
  renames(
    'an export under the new name loses its alias',
    `${IMP} export { oldFn as newFn };`,
    `${NEW} export { newFn };`,
  );
  renames(
    'other packages, members, strings and comments stay',
    "import { oldFn } from 'lib-extra'; x.oldFn(); 'oldFn'; // oldFn",
  );
  renames('an alias stays', "import { oldFn as run } from 'lib'; run();", "import { newFn as run } from 'lib'; run();");
  renames('an alias that is the new name goes', "import { oldFn as newFn } from 'lib'; newFn();", `${NEW} newFn();`);
  aliases('a function has the new name', 'function newFn() { return oldFn() }');
  aliases('a parameter has the new name where it is called', 'const g = (newFn) => oldFn(newFn);');
  aliases('a global has the new name', 'oldFn(newFn);');
  aliases('another import has the new name', "import { newFn } from 'other'; oldFn();");
  aliases('a type has the new name', 'type newFn = 1; oldFn();');
  aliases('a reference is ignored', '\n// depmigrate-ignore-next-line\noldFn();\noldFn();');
  renames('both names are imported', "import { oldFn, newFn } from 'lib'; oldFn();", `${NEW} newFn();`);
  renames('both names are imported apart', `${IMP}\n${NEW}\noldFn();\n`, `${NEW}\nnewFn();\n`);
  renames(
    'both are required',
    "const { newFn, oldFn } = require('lib'); oldFn();",
    "const { newFn } = require('lib'); newFn();",
  );
  renames('the import is ignored', `// depmigrate-ignore-next-line\nimport {\n  oldFn,\n} from 'lib';\noldFn();`);
  renames('the file is ignored', `/* depmigrate-ignore-file */\nimport * as l from 'lib'; l.oldFn(); l[x];`);
  renames(
    'an ignore comment in a string is text',
    `${IMP} oldFn('// depmigrate-ignore-file');`,
    `${NEW} newFn('// depmigrate-ignore-file');`,
  );

  const component = (to) => [{ kind: 'renameExport', from: 'Old', to }];
  migrates(
    'both tags of a component',
    component('New'),
    "import { Old } from 'lib'; <Old a></Old>;",
    "import { New } from 'lib'; <New a></New>;",
  );
  migrates(
    'a component with a lower-case name',
    component('box'),
    "import { Old } from 'lib'; <Old a></Old>;",
    "import { box as Old } from 'lib'; <Old a></Old>;",
  );
  migrates(
    'a type parameter shadows a type',
    component('New'),
    "import type { Old } from 'lib'; let a: Old; function f<Old>(b: Old) {} (Old: 1): Old => Old;",
    "import type { New } from 'lib'; let a: New; function f<Old>(b: Old) {} (Old: 1): New => Old;",
  );
  migrates(
    'one rename frees the name that another takes',
    [
      { kind: 'renameExport', from: 'Bar', to: 'Header' },
      { kind: 'renameExport', from: 'DataBar', to: 'Bar' },
    ],
    "import { Bar, DataBar } from 'lib'; <Bar><DataBar /></Bar>;",
    "import { Header, Bar } from 'lib'; <Header><Bar /></Header>;",
  );
});

describe('renameExport with default', () => {
  const [fromDefault, toDefault] = [
    [{ kind: 'renameExport', from: 'default', to: 'run' }],
    [{ kind: 'renameExport', from: 'run', to: 'default' }],
  ];
  migrates('a default import', fromDefault, "import run from 'lib'; run();", "import { run } from 'lib'; run();");
  migrates(
    'a default import beside names',
    fromDefault,
    "import go, { a } from 'lib'; go();",
    "import { a, run as go } from 'lib'; go();",
  );
  migrates(
    'a default re-export',
    fromDefault,
    "export { default } from 'lib';",
    "export { run as default } from 'lib';",
  );
  migrates(
    'a called require',
    fromDefault,
    "const go = require('lib'); go();",
    "const { run: go } = require('lib'); go();",
  );
  migrates(
    'a require that is also a namespace',
    fromDefault,
    "const l = require('lib'); l(); l.sync();",
    "const l = require('lib'); l.run(); l.sync();",
  );
  migrates('a named import', toDefault, "import { run } from 'lib'; run();", "import run from 'lib'; run();");
  migrates(
    'a named import beside others',
    toDefault,
    "import { a, run as go } from 'lib'; go();",
    "import go, { a } from 'lib'; go();",
  );
});

describe('moveExport', () => {
  const moves = (name, before, after?, findings?) =>
    migrates(name, [{ kind: 'moveExport', name: 'oldFn', to: 'lib/fn' }], before, after, findings);
  moves(
    'splits an import',
    "import { oldFn, type Opts } from 'lib';\n",
    "import { type Opts } from 'lib';\nimport { oldFn } from 'lib/fn';\n",
  );
  moves(
    'moves a whole import',
    '// Licence\nimport { oldFn as f } from "lib"\n',
    '// Licence\nimport { oldFn as f } from "lib/fn"\n',
  );
  moves(
    'leaves a default import',
    "import d, { oldFn } from 'lib'\n",
    "import d from 'lib'\nimport { oldFn } from 'lib/fn'\n",
  );
  moves(
    'joins an import of the new module',
    `${IMP}\nimport { a } from 'lib/fn';\n`,
    "import { a, oldFn } from 'lib/fn';\n",
  );
  moves(
    'keeps a long list',
    "import {\r\n\ta, // first\r\n\toldFn\r\n} from 'lib';",
    "import {\r\n\ta // first\r\n} from 'lib';\r\nimport { oldFn } from 'lib/fn';",
  );
  moves(
    'splits a re-export',
    "export { a, oldFn as f } from 'lib';\n",
    "export { a } from 'lib';\nexport { oldFn as f } from 'lib/fn';\n",
  );
  moves(
    'splits a require',
    "const { oldFn, a } = require('lib');\n",
    "const { a } = require('lib');\nconst { oldFn } = require('lib/fn');\n",
  );
  moves('keeps a lazy import lazy', "(await import('lib')).oldFn();", "(await import('lib/fn')).oldFn();");
  moves(
    'imports what a namespace gave',
    "import * as l from 'lib';\nl.oldFn();\n",
    "import { oldFn } from 'lib/fn';\noldFn();\n",
  );
  moves('reports a mock', "jest.mock('lib', () => ({ oldFn: f }));", {}, ['a.tsx:1']);
  moves(
    'has a barrel go on offering it',
    { 'ui.ts': "export * from 'lib';\n", 'a.ts': "import { oldFn } from './ui';" },
    { 'ui.ts': "export * from 'lib';\nexport { oldFn } from 'lib/fn';\n" },
  );
  migrates(
    'renames as it moves',
    [{ kind: 'moveExport', name: 'oldFn', to: 'next', as: 'newFn' }],
    "import { a, oldFn } from 'lib';\noldFn();",
    "import { a } from 'lib';\nimport { newFn } from 'next';\nnewFn();",
    ['a.tsx:1'],
  );
});

describe('renameModule', () => {
  const forms = (name) =>
    `import a from '${name}';\nimport "${name}/a.css";\nexport * from '${name}/b';\nrequire.resolve('${name}');\nimport(\`${name}\`);\njest.mock('${name}', () => jest.requireActual('${name}'));\nvi.mock(import('${name}'));\nlet t: import('${name}').T;\ndeclare module '${name}' {}\nimport 'lib-extra';\nlog('lib');\n((require) => require('lib'))();`;
  migrates(
    'takes every form, and nothing else',
    [{ kind: 'renameModule', from: 'lib', to: '@new/lib' }],
    forms('lib'),
    forms('@new/lib'),
    ['a.tsx:1'],
  );
  migrates(
    'can lead into its own subpath',
    [{ kind: 'renameModule', from: 'lib', to: 'lib/v2' }],
    "import 'lib'; import 'lib/v2/a';",
    "import 'lib/v2'; import 'lib/v2/a';",
  );
});

import { describe } from 'vitest';
import { migrates } from '../support/migrate.js';

describe('a new import', () => {
  const ADD =
    "for (const call of usages.calls('old', { global: true })) edit.replace(call.getExpression(), edit.addImport(call, 'lib', 'next'));";
  const adds = (name, before, after) => migrates(name, ADD, before, after);
  adds(
    'goes under a directive, in the style of the file',
    '"use client"\r\n\r\nold()\r\n',
    '"use client"\r\nimport { next } from "lib"\r\n\r\nnext()\r\n',
  );
  adds(
    'goes under a shebang',
    '#!/usr/bin/env node\nold();',
    "#!/usr/bin/env node\nimport { next } from 'lib';\nnext();",
  );
  adds(
    'goes under a licence',
    '// Copyright 2026\n// All rights reserved.\nold();',
    "// Copyright 2026\n// All rights reserved.\nimport { next } from 'lib';\nnext();",
  );
  adds(
    "goes above a function's own comment",
    '/* Licence */\n\n/** Runs. */\nfunction f() { old(); }',
    "/* Licence */\n\nimport { next } from 'lib';\n/** Runs. */\nfunction f() { next(); }",
  );
  adds(
    'goes after packages and before relative imports',
    "import a from 'a'; // why\nimport b from './b';\nold();",
    "import a from 'a'; // why\nimport { next } from 'lib';\nimport b from './b';\nnext();",
  );
  adds(
    'joins an import in order',
    "import {\n  a,\n  z,\n} from 'lib';\nold();",
    "import {\n  a,\n  next,\n  z,\n} from 'lib';\nnext();",
  );
  adds('reuses an alias', "import { next as n } from 'lib'; old();", "import { next as n } from 'lib'; n();");
  adds(
    'does not join a type import',
    "import type { T } from 'lib';\nold();",
    "import type { T } from 'lib';\nimport { next } from 'lib';\nnext();",
  );
  adds('takes a free name', '(next) => old();', "import { next as next2 } from 'lib';\n(next) => next2();");
  adds(
    'is a require in CommonJS',
    { 'a.js': "'use strict';\nconst a = require('a');\nold();" },
    { 'a.js': "'use strict';\nconst a = require('a');\nconst { next } = require('lib');\nnext();" },
  );
});

describe('an import that the edits leave unused', () => {
  const drops = (name, before, after) =>
    migrates(name, "for (const call of usages.calls('f')) edit.replace(call, '1');", before, after);
  drops(
    'goes, and the licence stays',
    "// Licence\nimport { f } from 'lib';\nimport { unused } from 'a';\nx = f();",
    "// Licence\nimport { unused } from 'a';\nx = 1;",
  );
  drops('leaves no blank line on top', "import { f } from 'lib';\n\nx = f();", 'x = 1;');
  drops(
    'leaves the other names',
    "const { a, f } = require('lib');\nx = f();",
    "const { a } = require('lib');\nx = 1;",
  );
  drops(
    'stays while it has another use',
    "import { f } from 'lib';\nx = f(); export { f };",
    "import { f } from 'lib';\nx = 1; export { f };",
  );
});

migrates(
  'new braces take the spacing of the file',
  "for (const call of usages.calls('f')) edit.replace(call, code`g({ a: ${call} })`);",
  "import {f} from 'lib'; f();",
  "import {f} from 'lib'; g({a: f()});",
);

describe('queued edits', () => {
  const F = "import { f } from 'lib'\n";
  const edits = (name, body, before, after) =>
    migrates(
      name,
      `for (const call of usages.calls('f')) { const [first, second] = call.getArguments(); ${body} }`,
      F + before,
      F + after,
    );
  edits('wrap nested code', 'edit.replace(call, code`g(${call})`);', 'f(f(1))', 'g(f(g(f(1))))');
  edits(
    'insert around nested code',
    "edit.insertBefore(call, '['); edit.insertAfter(call, ']');",
    'f(f(1)).a',
    '[f([f(1)])].a',
  );
  edits(
    'take the style of the file',
    "edit.replace(call, code`if (a) {\n  ${call};\n  g('x');\n}`);",
    'if (b) {\n\tf()\n}',
    "if (b) {\n\tif (a) {\n\t\tf()\n\t\tg('x')\n\t}\n}",
  );
  edits(
    'shift code, but not the inside of its strings',
    'edit.replace(first, code`[\n  ${shifted(first, 1)}\n]`);',
    'f({\n  a: `\n`,\n})',
    'f([\n  {\n    a: `\n`,\n  }\n])',
  );
  edits(
    'remove neighbours',
    'for (const p of first.getProperties().slice(1)) edit.remove(p);',
    'f({ a, b, c }); f({\n  a,\n  b, // of b\n  c\n})',
    'f({ a }); f({\n  a\n})',
  );
  edits(
    'add to a list',
    "edit.insertInto(first, 'y'); edit.insertInto(first, 'z');",
    'f({}); f([a]); f({\n  a // of a\n})',
    'f({ y, z }); f([a, y, z]); f({\n  a, // of a\n  y,\n  z\n})',
  );
  edits(
    'add where an item is removed',
    "edit.remove(first.getProperties().at(-1)); edit.insertInto(first, 'z');",
    'f({ a, b })',
    'f({ a, z })',
  );
  edits(
    'move code from elsewhere',
    "edit.remove(second); edit.insertInto(first, ['b: ', second]);",
    'f({ a }, f({ c }, 1))',
    'f({ a, b: f({ c, b: 1 }) })',
  );
  edits(
    'agree with a direct change',
    "edit.replace(second, '4'); first.replaceWithText('longer');",
    'f(1, 2)',
    'f(longer, 4)',
  );
});

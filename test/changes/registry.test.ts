import { describe, expect, test } from 'vitest';
import { migrates } from '../support/migrate.js';
import { libProject, project } from '../support/project.js';

const rewrite = (from, to, more = {}) => ({ kind: 'rewrite', from, to, ...more });
const keys = (rules) => ({ kind: 'keys', of: 'f', argument: 0, keys: rules });

test.each([
  [rewrite('$a.b()', '$a.c()'), '"from" has no anchor'],
  [rewrite('console.log($a)', '$a'), 'console is taken for a global'],
  [rewrite('f($a', 'g()'), '"from" is not code'],
  [rewrite('f($a)', 'g($b)'), 'uses $b, but the holes are: $a'],
  [rewrite('utils.$x', '$x'), "a member's name on one side"],
  [rewrite('f($a)', 'throw $a'), 'must be an expression'],
  [rewrite('f($$a, $$b)', 'g()'), 'shares its list'],
  [rewrite('f($a)', 'g()', { where: { $b: { is: 'number' } } }), '"where" names $b'],
  [rewrite('f($a)', 'g()', { where: { $a: { is: 'numbr' } } }), 'Did you mean number'],
  [rewrite('f($a)', 'g()', { report: 'No.' }), 'exactly one of "to" and "report"'],
  [{ kind: 'keys', keys: {} }, 'exactly one of "of"'],
  [keys({ a: {} }), 'say what becomes of "a"'],
  [keys({ a: { remove: true, to: 'b' } }), 'cannot stand together'],
  [keys({ 'a[].b': { to: '/b' } }), 'cannot move into or out of'],
  [keys({ a: { value: 'f($x)' } }), 'uses $x'],
  [{ kind: 'dependency', add: { a: 'newest' } }, 'is not a version range'],
  [{ kind: 'report', of: '%Reply.send', message: 'No.' }, '%Reply is not under'],
])('a mistake is an error with its line: %j', async (change, message) => {
  const { code, stderr } = await libProject([{ changes: [change] }]).run('status');
  expect([code, /updates\.json:\d+/.test(stderr)]).toEqual([2, true]);
  expect(stderr.replaceAll('"number"', 'number')).toContain(message);
});

test.each([
  [true, rewrite('new A($$a)', 'a($$a)')],
  [true, rewrite('throw f($$a)', 'f($$a)')],
  [true, rewrite('f($a)', 'f($a, {})')],
  [true, rewrite('f($p)', 'f({ port: $p })', { where: { $p: { is: 'number' } } })],
  [true, rewrite('<A b $$p />', '<A c $$p />')],
  [false, rewrite('f($p)', 'f({ port: $p })')],
  [false, rewrite('f($a, $b)', 'f($b, $a)')],
  [false, rewrite('f($$a)', 'g(f($$a))')],
  [false, rewrite('f($a)', 'g($a)'), { kind: 'renameExport', from: 'g', to: 'h' }],
  [false, rewrite('f($a)', 'g($a)'), { kind: 'renameExport', from: 'e', to: 'f' }],
  [true, keys({ 'a.b': { to: 'c' }, d: { to: 'e', value: 'g($v)' }, h: { values: { x: 'y' } }, i: { remove: true } })],
  [false, keys({ a: { value: '[$v]' } })],
  [false, keys({ a: { to: 'a.b' } })],
  [false, keys({ a: { values: { small: 'tiny', medium: 'small' } } })],
  [false, keys({ a: { default: 1 } })],
  [true, { kind: 'await', of: 'f' }],
])('repeatable is %s for %j', async (repeatable, ...changes) => {
  const { migrations } = await libProject([{ changes }]).report('status');
  expect(migrations.map((migration) => migration.repeatable)).toEqual([repeatable]);
});

describe('paths', () => {
  migrates(
    'lead into the parameters of a callback',
    [{ kind: 'rewriteArguments', of: 'server().get:arg(-1):param(1).send', from: ['$a', '$b'], to: ['$b'] }],
    "import { server } from 'lib';\nserver().get('/', guard, (request, reply) => reply.send(1, 2));",
    "import { server } from 'lib';\nserver().get('/', guard, (request, reply) => reply.send(2));",
  );
  migrates(
    'stop a run of members at an await',
    [{ kind: 'renameMember', of: 'query().**', from: 'old', to: 'next' }],
    "import { query } from 'lib';\nquery().sort().old;\n(await query()).old;",
    "import { query } from 'lib';\nquery().sort().next;\n(await query()).old;",
  );
  migrates(
    'take a deep import for its export',
    [{ kind: 'renameExport', from: 'Modal', to: 'Dialog', subpaths: true }],
    { 'a.ts': "import Modal from 'lib/Modal';", 'b.ts': "export { default as Box } from 'lib/Modal';" },
    { 'a.ts': "import Modal from 'lib/Dialog';", 'b.ts': "export { default as Box } from 'lib/Dialog';" },
  );
  test('can be named, and shared with the defaults of an entry', async () => {
    const changes = [{ kind: 'renameMember', of: '%Reply', from: 'old', to: 'next' }];
    const app = project({
      'package.json': { dependencies: { lib: '^2.0.0' } },
      'updates.json': {
        paths: { Made: 'make()', Reply: ['%Made.reply', 'Reply()'] },
        updates: [
          { package: 'lib', version: '2.0.0', description: 'next', defaults: { module: ['lib', 'lib/a'] }, changes },
        ],
      },
      'a.ts': "import { make, Reply } from 'lib/a';\nmake().reply.old;\nnew Reply().old;",
    });
    await app.report('lib');
    expect(app.read('a.ts')).toBe("import { make, Reply } from 'lib/a';\nmake().reply.next;\nnew Reply().next;");
  });
});

describe('dependency', () => {
  const manifest = (dependencies) => `${JSON.stringify({ dependencies }, null, 2)}\n`;
  const MOVE = { kind: 'moveExport', name: 'useThing', to: 'lib-react' };
  migrates(
    'adds where the package is used after the entry, and removes where it is not',
    [{ kind: 'dependency', add: { 'lib-react': '^2.0.0' }, remove: ['old'] }, MOVE],
    {
      'package.json': '{ "workspaces": ["*"] }',
      'a/package.json': manifest({ lib: '^2.0.0', old: '1' }),
      'a/a.ts': "import { useThing } from 'lib';",
      'b/package.json': manifest({ lib: '^2.0.0', old: '1' }),
      'b/a.ts': "import 'old';\n// 'lib-react'",
    },
    {
      'a/package.json': manifest({ lib: '^2.0.0', 'lib-react': '^2.0.0' }),
      'a/a.ts': "import { useThing } from 'lib-react';",
    },
  );
  migrates(
    'is missed as a finding',
    [MOVE],
    "import { useThing } from 'lib';",
    "import { useThing } from 'lib-react';",
    ['a.tsx:1'],
  );
});

test('an example is a case, which fails if its change matches nothing', async () => {
  const example = (name) => [`import { ${name} } from 'lib';`, "import { b } from 'lib';"];
  const changes = ['a', 'b'].map((name) => ({ kind: 'renameExport', from: 'a', to: 'b', example: example(name) }));
  const { code, stdout } = await libProject([{ changes }]).run('test');
  expect([code, stdout.match(/(passed|failed) +example.*/g)]).toEqual([
    1,
    ['passed  example of change 1', 'failed  example of change 2'],
  ]);
});

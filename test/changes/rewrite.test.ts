import { describe } from 'vitest';
import { migrates } from '../support/migrate.js';

const rule = (from, to, more = {}) => [{ kind: 'rewrite', from, to, ...more }];
const from = (names, code) => `import ${names} from 'lib';\n${code}`;
/** A test in which the import stays as it is. */
const rewrites = (name, changes, names, before, after) =>
  migrates(name, changes, from(names, before), from(names, after));
const refuses = (name, changes, names, code, lines = [2]) =>
  migrates(
    name,
    changes,
    from(names, code),
    {},
    lines.map((line) => `a.tsx:${line}`),
  );

const REPLAY = rule('new Replay($$a)', 'replayIntegration($$a)');
const LISTEN = rule('$s.listen($p)', '$s.listen({ port: $p })', {
  where: { $s: { of: 'server()' }, $p: { is: 'number' } },
});
const GEO = rule('$r.geo', 'locate($r)', { where: { $r: { of: 'Incoming()' } }, imports: { locate: 'lib/geo' } });
const BUTTON = rule('<Item button $$p>$$c</Item>', '<ItemButton $$p>$$c</ItemButton>');
const BIG = ['add +', 'mul *'].flatMap((pair) => {
  const [name, operator] = pair.split(' ');
  return rule(`$a.${name}($b)`, `$a ${operator} $b`, {
    where: { $a: { of: ['big()', 'big().**()'] } },
    escapes: 'never',
  });
});

describe('binding', () => {
  migrates(
    'goes by what a name is bound to',
    REPLAY,
    from('{ Replay as R }', 'new R(1, 2);\nnew Replay();\nconst f = (R) => new R();'),
    from('{ replayIntegration }', 'replayIntegration(1, 2);\nnew Replay();\nconst f = (R) => new R();'),
  );
  rewrites(
    'finds a hole by its path',
    LISTEN,
    '{ server }',
    'const app = server();\napp.listen(80);\nother.listen(80);',
    'const app = server();\napp.listen({ port: 80 });\nother.listen(80);',
  );
  refuses('reports an uncertain anchor', LISTEN, '{ server }', '(flag ? server() : other).listen(80);');
  refuses('reports a member that is destructured', GEO, '{ Incoming }', 'export const f = ({ geo }: Incoming) => geo;');
  refuses(
    'reports a chain that is written in pieces',
    rule('text().email()', 'email()'),
    '{ text }',
    'const base = text();\nbase.email();',
    [3],
  );
  refuses('reports spread arguments', LISTEN, '{ server }', 'server().listen(...given);');
  rewrites(
    'matches props in any order',
    rule('open({ a: $a, b: $b })', 'open($a, $b)'),
    '{ open }',
    'open({ b: 2, a: 1 });\nopen({ a: 1 });',
    'open(1, 2);\nopen({ a: 1 });',
  );
  rewrites(
    'matches a statement',
    rule('throw redirect($$a)', 'redirect($$a)'),
    '{ redirect }',
    "if (x) throw redirect(302, '/');",
    "if (x) redirect(302, '/');",
  );
  migrates(
    'matches a type',
    rule('type: Lean<$T>', '$T'),
    from('type { Lean }', 'let a: Lean<A | B>[];\nlet b: Lean<Lean<A>>;'),
    'let a: (A | B)[];\nlet b: A;',
  );
  migrates(
    'matches an element, and keeps its layout',
    BUTTON,
    from(
      '{ Item }',
      'const a = (\n  <Item\n    key="a"\n    button\n  >\n    <Item button />\n  </Item>\n);\nconst b = <Item />;',
    ),
    from(
      '{ Item, ItemButton }',
      'const a = (\n  <ItemButton\n    key="a"\n  >\n    <ItemButton />\n  </ItemButton>\n);\nconst b = <Item />;',
    ),
  );
  refuses(
    'reports a prop whose value is not known, or that a spread brings',
    BUTTON,
    '{ Item }',
    'const a = <Item button={flag} />;\nconst b = <Item {...{ button: true }} />;',
    [2, 3],
  );
  refuses(
    'reports each match of a rule with no new code',
    [{ kind: 'rewrite', from: 'open($a, $b)', report: 'Gone.' }],
    '{ open }',
    'open(1, 2);\nopen(1);',
  );
  migrates(
    'lets the first rule win, and leaves the rest to a report',
    [{ kind: 'report', of: 'old', message: 'Gone.' }, ...rule('old(1)', 'one()'), ...rule('old($a)', 'any($a)')],
    from('{ old }', 'old(1);\nold(2);\nold();'),
    from('{ any, old, one }', 'one();\nany(2);\nold();'),
    ['a.tsx:4'],
  );
  migrates(
    'leaves no report at the start of its chain',
    [...rule('B.from($x)', 'BigInt($x)'), { kind: 'report', of: 'B', message: 'Gone.' }],
    from('{ B }', 'B.from(1);'),
    'BigInt(1);',
  );
  migrates('removes a statement', rule('warm($$a)', ''), from('{ warm }', 'warm(1);\nrun();'), 'run();');
  migrates(
    'works in a component',
    REPLAY,
    { 'a.vue': "<script setup>\nimport { Replay } from 'lib';\nconst r = new Replay();\n</script>\n" },
    {
      'a.vue': "<script setup>\nimport { replayIntegration } from 'lib';\nconst r = replayIntegration();\n</script>\n",
    },
  );
});

describe('types and namespaces', () => {
  migrates(
    'a union gets parentheses as an optional item',
    rule('type: Child', 'string | number'),
    from('{ Child }', 'let a: [Child?];'),
    'let a: [(string | number)?];',
  );
  rewrites(
    'a type pattern leaves the value of that name',
    rule('type: Big', 'bigint'),
    '{ Big }',
    'const a: Big = Big.from(1);',
    'const a: bigint = Big.from(1);',
  );
  rewrites(
    'a member pattern matches in a type too',
    rule('$e.utils', '$e', { where: { $e: { of: 'all' } } }),
    '{ all }',
    'const a: all.utils.A = all.utils.a();',
    'const a: all.A = all.a();',
  );
  rewrites(
    'an export can stand for the module',
    [...REPLAY, ...rule('$b.n()', 'toNumber($b)', { where: { $b: { of: 'big()' } } })].map((change) => ({
      ...change,
      namespace: 'all',
    })),
    '{ all }',
    'new all.Replay(all.big().n());',
    'all.replayIntegration(all.toNumber(all.big()));',
  );
});

describe('guards', () => {
  rewrites(
    'can leave what is unknown to a later rule',
    [...rule('f($a)', 'f(1, $a)', { where: { $a: { is: 'string', unknown: 'skip' } } }), ...rule('f($a)', 'f(2, $a)')],
    '{ f }',
    "f('a');\nf(given);",
    "f(1, 'a');\nf(2, given);",
  );
  rewrites(
    'edit on yes and skip on no',
    LISTEN,
    '{ server }',
    'export const f = (port: number) => server().listen(port);\nserver().listen(Number(text));\nserver().listen({ port: 1 });',
    'export const f = (port: number) => server().listen({ port });\nserver().listen({ port: Number(text) });\nserver().listen({ port: 1 });',
  );
  refuses(
    'report what is unknown or mixed',
    LISTEN,
    '{ server }',
    'server().listen(config.port);\nserver().listen(process.env.PORT || 80);',
    [2, 3],
  );
});

describe('effects', () => {
  refuses('are not reordered', rule('f($a, $b)', 'f($b, $a)'), '{ f }', 'f(next(), next());');
  refuses('are not dropped', rule('f($a, $b)', 'f($a)'), '{ f }', 'f(1, next());');
  refuses('are not repeated', rule('f($a)', 'f($a, $a)'), '{ f }', 'f(next());');
  refuses('are not deferred', rule('f($a)', 'f(1, () => $a)'), '{ f }', 'f(next());');
  refuses('are not put under a condition', rule('f($a, $b)', 'f($a && $b)'), '{ f }', 'f(1, next());');
  rewrites(
    'do not hold back plain values',
    rule('f($a, $b)', 'f($b, $a, $a)'),
    '{ f }',
    'f(1, next());',
    'f(next(), 1, 1);',
  );
  refuses('a name is not captured', rule('f($a)', 'f(1, (x) => $a)'), '{ f }', 'const x = 1; f(x);');
});

rewrites(
  'an object that takes in other arguments keeps its lines and comments',
  rule('load($k, { $$o })', 'load({ key: $k, $$o })'),
  '{ load }',
  "load('a', {\n  // Seldom.\n  stale: 1, // For now.\n});",
  "load({\n  key: 'a',\n  // Seldom.\n  stale: 1, // For now.\n});",
);

describe('precedence', () => {
  migrates(
    'keeps a sign from continuing the statement above',
    rule('neg($a)', '-$a'),
    from('{ neg }', 'let a = 1\nneg(a)'),
    'let a = 1\n;-a',
  );
  migrates(
    'keeps "in" out of the head of a loop',
    rule('un($a)', '$a'),
    from('{ un }', "for (let q = un('a' in b); ; );"),
    "for (let q = ('a' in b); ; );",
  );
  refuses('gives no call a new "this"', rule('un($a)', '$a'), '{ un }', 'un(o.m)();');
  refuses('gives type arguments to no other call', rule('f($a, $b)', 'f($b).with($a)'), '{ f }', 'f<string>(a, b);');
  rewrites(
    'gives parentheses where they are needed, in nested matches too',
    BIG,
    '{ big }',
    'const a = big();\nuse(a.add(1).mul(2), a.mul(a.add(1)), a.add(a.mul(2)), a.add(1).toString());',
    'const a = big();\nuse((a + 1) * 2, a * (a + 1), a + a * 2, (a + 1).toString());',
  );
  rewrites(
    'drops those that are not',
    rule('f($a)', 'f($a, 1)').concat(rule('g($a)', 'f([$a], 1)')),
    '{ f, g }',
    'g((x ?? y));\ng();',
    'f([x ?? y], 1);\ng();',
  );
  migrates(
    'keeps an object from becoming a block',
    rule('wrap($a)', '$a'),
    from('{ wrap }', 'const f = () => wrap({ a: 1 });'),
    'const f = () => ({ a: 1 });',
  );
  rewrites(
    'keeps a statement from continuing the one above',
    BIG,
    '{ big }',
    'const a = big()\na.add(1).toString()',
    'const a = big()\n;(a + 1).toString()',
  );
  refuses('reports an optional chain', GEO, '{ Incoming }', 'export const f = (r?: Incoming) => r?.geo;');
  refuses('reports a write', GEO, '{ Incoming }', 'export const f = (r: Incoming) => { r.geo = 1; };');
  rewrites(
    'keeps comments',
    rule('f($a, $b)', 'f({ a: $a, b: $b })'),
    '{ f }',
    'f(1, /* two */ 2);',
    'f({ a: 1, b: 2 } /* two */);',
  );
});

describe('imports', () => {
  migrates(
    'follow a deep import in kebab case',
    rule('<DatePicker old $$p />', '<RangePicker $$p />', { subpaths: true }),
    "import D from 'lib/es/date-picker';\nconst a = <D old={true} />;",
    "import RangePicker from 'lib/es/range-picker';\nconst a = <RangePicker />;",
  );
  rewrites(
    'follow a namespace',
    REPLAY,
    '* as Lib',
    'new Lib.Replay({\n  a: 1, // one\n});',
    'Lib.replayIntegration({\n  a: 1, // one\n});',
  );
  migrates(
    'follow require',
    REPLAY,
    { 'a.js': "const { Replay } = require('lib');\nnew Replay();" },
    { 'a.js': "const { replayIntegration } = require('lib');\nreplayIntegration();" },
  );
  migrates(
    'follow a barrel',
    REPLAY,
    { 'all.ts': "export * from 'lib';", 'a.ts': "import { Replay } from './all';\nnew Replay();" },
    { 'a.ts': "import { replayIntegration } from './all';\nreplayIntegration();" },
  );
  migrates(
    'capture nothing',
    REPLAY,
    from('{ Replay }', 'const f = (replayIntegration) => new Replay(replayIntegration);'),
    from(
      '{ replayIntegration as replayIntegration2 }',
      'const f = (replayIntegration) => replayIntegration2(replayIntegration);',
    ),
  );
  refuses('do not take a hidden global', rule('f($a)', 'Number($a)'), '{ f }', 'const g = (Number) => f(1);');
  migrates('do not make a lazy load eager', REPLAY, "const { Replay } = await import('lib');\nnew Replay();", {}, [
    'a.tsx:2',
  ]);
  migrates(
    'of an undeclared package are a finding',
    rule('f($a)', 'g($a)', { imports: { g: 'other' } }),
    from('{ f }', 'f(1);'),
    "import { g } from 'other';\ng(1);",
    ['a.tsx:2'],
  );
  migrates(
    'follow a deep import',
    rule('<Item button $$p />', '<ItemButton $$p />', { subpaths: true }),
    "import Item from 'lib/Item';\nconst a = <Item button />;",
    "import ItemButton from 'lib/ItemButton';\nconst a = <ItemButton />;",
  );
  migrates(
    'report a deep import that the change does not speak of',
    BUTTON,
    "import Item from 'lib/Item';\nconst a = <Item button />;",
    {},
    ['a.tsx:2'],
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_REQUEST } from '../../src/plan/request.js';
import { prepare } from '../../src/run/prepare.js';
import { runPlan } from '../../src/run/run-plan.js';
import { memorySource } from '../../src/tree/file-source.js';

const CHANGES = [{ kind: 'renameMember', of: 'make()', from: 'before', to: 'after' }];
const VERSION_1 = () => ({ before: 'library' });
const VERSION_2 = () => ({ after: 'library' });
/** Has both names, so that a program can go wrong on it only by a wrong edit. */
const BOTH_VERSIONS = () => ({ ...VERSION_1(), ...VERSION_2() });

/** Statements that take the objects `A` and `B`, and leave one of them in `$out`. Each `$name` is made unique. */
const ROUTES = [
  // Variables and defaults
  'const $out = A;',
  'let $out = A; $out = B;',
  'let $out; $out ??= B; $out ??= A;',
  'let $out = A; (() => { $out = B; })();',
  'let $out = A; [$out] = [B];',
  'let $out = A; ({ $out } = { $out: B });',
  'let $out = A; for ($out of [B]);',
  'const $out = Date.now() ? B : A;',
  'const $out = A && B;',
  'const { a: $out = A } = { a: B };',
  'const { a: $out = B } = { a: Date.now() ? undefined : A };',
  'const [$out = B] = Date.now() ? [] : [A];',
  'const { a: { b: $out } = { b: B } } = Date.now() ? {} : { a: { b: A } };',
  'let $out; try { if (Date.now()) throw B; $out = A; } catch ($e) { $out = $e; }',
  'let $x = B; const $out = ($x ??= A);',
  'let $x; const $out = ($x ||= A);',
  'let $out; ({ $out = B } = { $out: Date.now() ? undefined : A });',
  'let $out; ({ $out = A } = {});',
  // Functions
  "const $o = { f: (x) => x }; const $k = 'f'; $o.f(A); const $out = $o[$k](B);",
  'const $f = (x) => x; $f(A); const $out = (Date.now() ? $f : String)(B);',
  'const $f = (x) => x; $f(A); const $out = $f(B);',
  'const $f = (x = B) => x; $f(A); const $out = $f();',
  'const $f = (x = B) => x; $f(A); const $out = $f(Date.now() ? undefined : A);',
  'const $f = (x = A) => x; const $out = $f(B);',
  'const $f = (x) => x; $f(A); const [$out] = [B].map($f);',
  'const $f = (x) => x; $f(A); const $out = $f.call(null, B);',
  'const $f = (x) => x; $f(A); const $out = $f.apply(null, [B]);',
  'const $f = (x) => x; $f(A); const $out = $f.bind(null, B)();',
  'const $f = (x) => x; $f(A); const $out = $f(...[B]);',
  'const $f = (s, x) => x; $f(0, A); const $out = $f`${B}`;',
  'const $f = (...all) => all[1]; const $out = $f(A, B);',
  'function $f(x) { return arguments[0]; } const $out = $f(A);',
  'const $f = (x) => () => x; $f(A); const $out = $f(B)();',
  'let $f = () => A; $f = () => B; const $out = $f();',
  'const $f = (g) => g(B); const $g = (x) => x; $g(A); const $out = $f($g);',
  'const $o = { f: (x) => x }; $o.f = () => B; const $out = $o.f(A);',
  'function* $f() { yield B; return A; } const [$out] = $f();',
  'const $o = { a: A }; const $f = () => $o; $f().a = B; const $out = $o.a;',
  // Promises
  'const $out = await Promise.resolve(A).then(() => B);',
  'const $f = async () => { if (Date.now()) throw 0; return A; }; const $out = await $f().catch(() => B);',
  'const $out = await Promise.reject(0).then(() => A, () => B);',
  'const [, $out] = await Promise.all([A, B]);',
  'const $out = await Promise.race([B, A]);',
  'const $out = await new Promise((resolve) => resolve(A));',
  // Arrays
  'const $l = [A]; $l.push(B); const $out = $l[1];',
  'const $l = [A]; $l.push(B); const $out = $l.pop();',
  'const $l = []; $l.push(A); $l.push(B); const $out = $l.at(-1);',
  'const $l = [A]; const $same = $l; $same.unshift(B); const $out = $l[0];',
  'const $l = [A]; const $add = (l) => l.push(B); $add($l); const $out = $l.at(-1);',
  'const $l = [A]; $l[0] = B; const $out = $l[0];',
  'const $l = [A]; $l[1] = B; const $out = $l.at(-1);',
  'const $l = []; $l.push(A); $l[0] = B; const $out = $l.pop();',
  'const $l = [A]; $l.fill(B); const [$out] = $l;',
  'const $l = [A]; $l.splice(0, 1, B); const [$out] = $l;',
  "const $l = [A]; $l['push'](B); const $out = $l.pop();",
  'const $l = [A]; $l.push.apply($l, [B]); const $out = $l.pop();',
  'const $l = [A]; $l.reverse().push(B); const $out = $l.pop();',
  'const $l = [A]; $l.forEach((x, i, all) => { all[i] = B; }); const $out = $l.pop();',
  'const $l = [A, B]; $l.reverse(); const $out = $l[0];',
  'const $l = [A, B]; $l.shift(); const $out = $l[0];',
  'const $o = { l: [A, B] }; $o.l.reverse(); const $out = $o.l[0];',
  'const [$out] = [A, B].sort(() => -1);',
  'const $out = [A, B].reduce((first, next) => next);',
  'const $out = [A].reduce((first, next) => first, B);',
  'const $out = [A].map(() => B)[0];',
  'const $out = [0].flatMap(() => [A, B])[1];',
  'const $out = [A].map((x, i, all) => all[0])[0];',
  'const $out = [A].concat(B)[1];',
  'const $out = [[A], [B]].flat()[1];',
  'const $out = [A, B].slice(1)[0];',
  'const $out = [A, B].values().next().value;',
  'const $out = [B, ...[A]][1];',
  'const $out = [...[B], ...[A]][0];',
  'const [, ...$rest] = [A, B]; const $out = $rest[0];',
  'const [[, $out]] = [A, B].entries();',
  'let $out; for (const x of [A, B]) $out = x;',
  'const $out = Array.from([A], () => B)[0];',
  // Objects
  'const $o = { a: A, b: B }; const $out = $o.b;',
  'const $o = { a: A }; $o.a = B; const $out = $o.a;',
  'const $o = {}; $o.a = A; const $same = $o; $same.a = B; const $out = $o.a;',
  "const $o = { a: A }; const $k = 'a'; $o[$k] = B; const $out = $o.a;",
  "const $k = 'a'; const $out = { a: A, [$k]: B }.a;",
  "const $k = 'b'; const $out = { a: A, b: B }[$k];",
  "const $k = 'a'; const { [$k]: $out } = { a: A };",
  'const $o = { a: A }; ({ b: $o.a } = { b: B }); const $out = $o.a;',
  'const $o = { a: A }; Object.assign($o, { a: B }); const $out = $o.a;',
  'const $o = { i: { a: A } }; $o.i.a = B; const $out = $o.i.a;',
  'const $i = { a: A }; const $o = { $i }; Object.values($o)[0].a = B; const $out = $i.a;',
  'const $i = { a: A }; const $l = []; $l[0] = $i; $l[0].a = B; const $out = $i.a;',
  'const $i = { a: A }; const $m = new Map(); $m.set(0, $i); $m.get(0).a = B; const $out = $i.a;',
  'const $i = { a: A }; const $f = (...all) => { all[0].a = B; }; $f(...[$i]); const $out = $i.a;',
  'const $o = { a: A, set(x) { this.a = x; } }; $o.set(B); const $out = $o.a;',
  'const $o = { a: A }; function $f() { this.a = B; } $f.call($o); const $out = $o.a;',
  'const $out = { ...{ a: A }, ...{ a: B } }.a;',
  'const $out = { a: A, ...{ a: B } }.a;',
  'const $out = { ...{ a: A }, a: B }.a;',
  'const $out = { ...A, ...B };',
  'const $o = { a: A }; const $copy = { ...$o }; $copy.a = B; const $out = $copy.a;',
  'const $out = Object.assign({}, A, B);',
  'const [[, $out]] = Object.entries({ a: A, b: B });',
  'const $child = Date.now() ? { props: { a: B } } : { props: { a: A } }; const $out = $child.props.a;',
  'const $f = (child) => child.props; $f({ props: A }); const $out = $f({ props: B });',
  // Maps and sets
  'const $m = new Map([[0, A]]); $m.set(0, B); const $out = $m.get(0);',
  'const $m = new Map(); $m.set(0, A).set(1, B); const [$out] = $m.values();',
  'const $s = new Set([A]); $s.add(B); const $out = [...$s].at(-1);',
  // Classes
  'class $C { a = A; } const $c = new $C(); $c.a = B; const $out = $c.a;',
  'class $C { constructor(a) { this.a = a; } } new $C(A); const $out = new $C(B).a;',
  'class $C { #a = A; get a() { return this.#a; } set a(x) { this.#a = x; } } const $c = new $C(); $c.a = B; const $out = $c.a;',
  'let $out = B; const $o = { set a(x) { $out = x; } }; $o.a = A;',
  'let $out; class $C { set a(x) { $out = x; } f() { this.a = A; } } new $C().f();',
  'class $C { a = A; f() { return this.a; } } class $D extends $C { a = B; } const $out = new $D().f();',
  'class $C { a = A; } class $D extends $C { constructor() { super(); this.a = B; } } const $out = new $D().a;',
  'class $C { f() { return this.a; } } class $D extends $C { a = A; } const $out = new $D().f();',
  'class $C { f() { this.a = B; } } class $D extends $C {} class $E extends $D { a = A; } const $e = new $E(); $e.f(); const $out = $e.a;',
  'class $C { g() { return A; } f() { return this.g(); } } class $D extends $C { g() { return B; } } const $out = new $D().f();',
  'class $C { g(x) { return B; } f() { return this.g(A); } } class $D extends $C { g(x) { return x; } } const $out = new $D().f();',
  'class $C { g() {} f() { return this.g(B); } } class $D extends $C { g(x) { return x; } } new $D().g(A); const $out = new $D().f();',
  'class $C { constructor(a) { this.a = a; } } class $D extends $C { constructor() { super(B); } } new $C(A); const $out = new $D().a;',
  'class $C { static a = A; static f() { this.a = B; } } $C.f(); const $out = $C.a;',
  'class $C { static f() { this.a = A; } } $C.f(); const $out = $C.a;',
  'class $C { a = A; constructor(o) { Object.assign(this, o); } } const $out = new $C({ a: B }).a;',
  'const $C = class Own { static a = A; static f() { Own.a = B; } }; $C.f(); const $out = $C.a;',
  'class $C { #a = A; static f() { const c = new $C(); return c.#a; } } const $out = $C.f();',
  'function $C(a) { this.a = a; } const $out = new $C(A).a;',
];

const [LIBRARY, OWN] = ['make()', "({ before: 'own' })"];

/** Each step is a route with its `A` and `B`, of which `last` stands for what the step before it gave. */
function programOf(steps) {
  const lines = steps.map(([route, ...objects], index) =>
    route
      .replace(/\$(\w+)/g, `$1_${index}`)
      .replace(/\b[AB]\b/g, (name) => objects[name === 'A' ? 0 : 1].replace('last', `out_${index - 1}`)),
  );
  return `import { make } from 'lib';
export async function main() {
  ${lines.join('\n  ')}
  return out_${steps.length - 1}.before;
}
`;
}

function execute(program, make) {
  return new Function('make', program.replace(/^import.*\nexport/, 'return'))(make)();
}

/** Migrates a program, and tells by running it what came of that. */
async function verdictOn(program) {
  const source = memorySource({
    'package.json': JSON.stringify({ dependencies: { lib: '2.0.0' } }),
    'updates.json': JSON.stringify({
      updates: [{ package: 'lib', version: '2.0.0', description: 'rename', changes: CHANGES }],
    }),
    'main.js': program,
  });
  const { tree, findings } = await runPlan(prepare(source, EMPTY_REQUEST));
  const [migrated, expected] = [tree.text('main.js'), await execute(program, VERSION_1)];
  if ((await execute(migrated, BOTH_VERSIONS)) !== expected) return 'wrong edit';
  if (findings.length > 0) return 'reported';
  if ((await execute(migrated, VERSION_2)) !== expected) return 'silent miss';
  return migrated === program ? 'left alone' : 'edited';
}

async function expectSound(programs, leastEdited) {
  const verdicts = [];
  for (const program of programs) verdicts.push([await verdictOn(program), program]);
  expect(verdicts.filter(([verdict]) => verdict === 'wrong edit' || verdict === 'silent miss')).toEqual([]);
  // Reporting everything would be sound too.
  expect(verdicts.filter(([verdict]) => verdict === 'edited').length / programs.length).toBeGreaterThan(leastEdited);
}

test("each route carries the library's objects to an edit or a finding", async () => {
  await expectSound(
    ROUTES.map((route) => programOf([[route, LIBRARY, LIBRARY]])),
    0.3,
  );
});

test("no route takes the project's own object for the library's", async () => {
  await expectSound(
    ROUTES.flatMap((route) => [programOf([[route, LIBRARY, OWN]]), programOf([[route, OWN, LIBRARY]])]),
    0.03,
  );
});

test('a chain of routes does on version 2 what it did on version 1, or has a finding', async () => {
  // A route that is always reported would hide what the others do.
  const followed = [];
  for (const route of ROUTES)
    if ((await verdictOn(programOf([[route, LIBRARY, LIBRARY]]))) === 'edited') followed.push(route);
  const [route, fresh] = [fc.constantFrom(...followed), fc.constantFrom(LIBRARY, LIBRARY, LIBRARY, OWN)];
  const later = fc.oneof(fc.tuple(route, fc.constant('last'), fresh), fc.tuple(route, fresh, fc.constant('last')));
  const chain = fc.tuple(fc.tuple(route, fresh, fresh), fc.array(later, { minLength: 1, maxLength: 2 }));
  await expectSound(
    fc.sample(chain, { seed: 2026, numRuns: 150 }).map(([first, rest]) => programOf([first, ...rest])),
    0.35,
  );
});

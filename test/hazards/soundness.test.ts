import { describe, expect, test } from 'vitest';
import { migrates } from '../support/migrate.js';
import { libProject } from '../support/project.js';

const MEMBER = { kind: 'renameMember', of: 'make()', from: 'old', to: 'next' };
const file = (code) => `import { make } from 'lib';\n${code}\n`;
const many = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** A test that one line of code is left as it is, with one finding. */
const reports = (name, code) => migrates(name, [MEMBER], file(code), {}, ['a.tsx:2']);
/** A test that each `.old` becomes `.next`, with no finding. */
const renames = (name, code) => migrates(name, [MEMBER], file(code), file(code.replaceAll('.old', '.next')));

describe("a read that the project's own object reaches too is a finding, through", () => {
  reports('push', 'const list = [make()]; list.push(own); list.forEach((item) => item.old);');
  reports('push under another name', 'const list = [make()]; list.reverse().push(own); list.pop().old;');
  reports('another index', 'const list = [make()]; list[1] = own; list.pop().old;');
  reports('a later assignment', 'let one = make(); one = own; one.old;');
  reports('a later assignment to a member', 'const box = { one: make() }; box.one = own; box.one.old;');
  reports('??=', 'let one = own; (one ??= make()).old;');
  reports('catch', 'const load = async () => make(); (await load().catch(() => own)).old;');
  reports('a default of a parameter', 'const read = (one = own) => one.old; read(flag ? make() : undefined);');
  reports('a default in a pattern', 'const { one = own } = { one: make() }; one.old;');
  reports('a setter', 'class A { #one = make(); set one(to) { this.#one = to; } read() { return this.#one.old; } }');
  reports('a subclass', 'class A { one = make(); read() { return this.one.old; } } class B extends A { one = own; }');
  reports(
    'super',
    'class A { constructor(one) { one.old; } } class B extends A { constructor() { super(own); } } new A(make());',
  );
  reports('child.props', 'const read = (child) => child.props.old; read({ props: make() }); Children.map(all, read);');
  reports('createElement', 'const A = ({ one }) => one.old; <A one={make()} />; createElement(A, { one: own });');
  reports('a table of functions', 'const on = { read: (one) => one.old }; on.read(make()); on[kind](own);');
  reports('a spread', '({ ...{ one: make() }, ...{ one: own } }).one.old;');
  reports('a computed key', '({ one: make(), [key]: own }).one.old;');
});

describe('a value is followed through', () => {
  renames('reduce', '[make()].reduce((sum, item) => sum + item.old, 0);');
  renames('sort', '[make(), make()].sort((a, b) => a.old - b.old);');
  renames('entries', 'for (const [, item] of [make()].entries()) item.old;');
  renames('push', 'const list = []; list.push(make()); list.map((item) => item.old);');
  renames("a callback's list", '[make()].map((item, index, all) => all[0].old);');
  renames('??=', 'let one; const get = () => (one ??= make()); get().old;');
  renames('a static member', 'class A { static start() { this.one = make(); } } A.one.old;');
  renames("another instance's private member", 'class A { private one = make(); same(a: A) { return a.one.old; } }');
});

describe('a value is reported where it goes into', () => {
  reports('a list from elsewhere', 'list.push(make());');
  reports('arguments', 'function read(one) { return arguments[0].old; } read(make());');
  reports('a setter', 'const box = { set one(to) { to.old; } }; box.one = make();');
  reports('a base class', 'class A { read() { return this.one.old; } } class B extends A { one = make(); }');
  reports(
    'a method that is overridden',
    'class A { on(one) {} run() { this.on(make()); } } class B extends A { on(one) { one.old; } }',
  );
  reports("a context's consumer", 'const A = createContext(make()); <A.Consumer>{(one) => one.old}</A.Consumer>;');
});

renames(
  'an object with very many members is followed to each read',
  `const all = {\n${many(1200, (index) => `k${index}: make(),`)}\n};\n${many(1200, (index) => `all.k${index}.old;`)}`,
);

describe('a trace that is cut off', () => {
  const flood = file(`make().old;
const first = (a) => second({ a });
const second = (b) => third(b);
const third = (c) => c;
first(make());
${many(3000, (index) => `third(${index});`)}`);

  test('leaves a once-only entry with no edit at all, and a finding', async () => {
    const files = { 'a.ts': flood, 'b.ts': file('make().old;') };
    const app = libProject([{ changes: [MEMBER], repeatable: false }], files);
    const { findings } = await app.report('lib');
    expect({ 'a.ts': app.read('a.ts'), 'b.ts': app.read('b.ts') }).toEqual(files);
    expect(findings).toMatchObject([{ path: 'a.ts', line: 5, message: expect.stringContaining('was not applied') }]);
  });

  test('lets a repeatable entry make the edits that it is sure of', async () => {
    const app = libProject([{ changes: [MEMBER], repeatable: true }], { 'a.ts': flood });
    await app.report('lib');
    expect(app.read('a.ts')).toBe(flood.replace('.old', '.next'));
  });
});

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

describe('a way in that no trace comes by makes a finding:', () => {
  const holder = (more = '') => `class A { one = make(); read() { return this.one.old; } ${more} }`;
  const component = 'const A = ({ one }) => one.old;';
  const reader = 'class A implements Reader { read(one) { one.old; } } new A().read(make());';

  reports('call', `${holder()} new A().read.call({ one: own });`);
  reports('apply', `${holder()} A.prototype.read.apply(mine);`);
  reports('bind', 'const box = { one: make(), read() { return this.one.old; } }; box.read.bind({ one: own })();');
  reports('call, in a subclass', 'class A extends make { read() { return this.old; } } new A().read.call(own);');
  reports('return this', `${holder('self() { return this; }')} new A().self().one = own;`);
  reports("another's #field", 'class A { #one = make(); read() { this.#one.old; } set(all) { all[0].#one = own; } }');
  reports('defaultProps', `${component} A.defaultProps = { one: own }; <A one={make()} />; <A />;`);
  reports('cloneElement', `${component} cloneElement(<A one={make()} />, { one: own });`);
  reports('cloneElement with any props', `${component} cloneElement(<A one={make()} />, props);`);
  reports('children', 'const A = ({ children }) => children.old; <A children={make()} />; <A>{own}</A>;');
  reports('a ref in a call', 'const ref = useRef(make()); fill(ref); ref.current.old;');
  reports('a ref in a prop', 'const ref = useRef(make()); <Other into={ref} />; ref.current.old;');
  reports(
    'a forwarded ref',
    'const A = forwardRef((props, to) => { to.current = own; }); const ref = useRef(make()); <A ref={ref} />; ref.current.old;',
  );
  reports(
    'an interface',
    `interface Reader { read(one): void } ${reader} export const run = (a: Reader) => a.read(own);`,
  );
  reports(
    'an injected interface',
    `interface Reader { read(one): void } ${reader} class B { constructor(private a: Reader) {} run() { this.a.read(own); } }`,
  );
  reports('a list of an interface', `${reader} export const run = (all: Reader[]) => all.map((a) => a.read(own));`);
  reports(
    'a base class',
    `abstract class B { abstract read(one); } class A extends B { read(one) { one.old; } } new A().read(make()); export const run = (b: B) => b.read(own);`,
  );
  reports(
    'a method replaced on this',
    'class A { on(one) {} start() { this.on = (one) => one.old; this.on(make()); } }',
  );
  reports('an object type', `${reader} export const run = (a: { read(one): void }) => a.read(own);`);
  reports('a second declaration', 'function get() { return make(); } function get() { return own; } get().old;');
  reports('a second declaration that is called', 'function read(one) {} function read(one) { one.old; } read(make());');
  reports('a replaced method', 'const box = { on(one) {} }; box.on = (one) => one.old; box.on(make());');
  reports('a prototype', 'class A { one = make(); } A.prototype.read = function () { return this.one.old; };');
  reports("the library's prototype", 'make.prototype.read = function () { return this.old; };');
  reports('an added method', 'const box = { one: make() }; box.read = function () { return this.one.old; };');
});

describe('a read stays certain beside', () => {
  renames(
    'a bound method',
    'class A { constructor() { this.on = this.on.bind(this); this.on(make()); } one = make(); on() { this.one.old; } }',
  );
  renames(
    'a borrowed built-in',
    'class A { one = make(); toString() { this.one.old; } } Object.prototype.toString.call(own);',
  );
  renames('a chain of methods', 'class A { one = make(); self() { this.one.old; return this; } }');
  renames('other defaults', 'const A = ({ one }) => one.old; A.defaultProps = { two: 2 }; <A one={make()}>a</A>;');
  renames('other cloned props', 'const A = ({ one }) => one.old; cloneElement(<A one={make()} />, { two: 2 });');
  renames('overloads', 'function read(one: any); function read(one) { one.old; } read(make());');
  renames('a ref that stays here', 'const ref = useRef(make()); ref.current.old;');
});

migrates(
  'hasOwnProperty is renamed',
  [MEMBER],
  file("make().hasOwnProperty('old');"),
  file("make().hasOwnProperty('next');"),
);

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

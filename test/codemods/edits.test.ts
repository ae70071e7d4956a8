import * as codemods from 'depmigrate/codemods';
import { describe, expect, test } from 'vitest';

const run = (edit, source, options) => codemods[`${edit}InSource`](source, options);
const list = (code, insert?) => ({ varId: 'list', code, insert });
const body = (code, insert?) => ({ functionId: 'f', code, insert });
const method = (more) => ({ classId: 'A', methodId: 'm', ...more });
const from = (more) => ({ importFileRef: 'm', ...more });
const END = { index: 'end' };

// prettier-ignore
describe('changes', () => test.each([
  ['code from a template literal takes the indentation of the file', 'insertIntoNamedArray',
    'const list = [\n\ta,\n];', list('{\n      path: 1,\n      load: () =>\n        x,\n    }'),
    'const list = [\n\t{\n\t\tpath: 1,\n\t\tload: () =>\n\t\t\tx,\n\t},\n\ta,\n];'],
  ['code of many lines opens an empty list, and a template keeps its content', 'insertIntoNamedArray',
    'const list = [];', list('\n    {\n      a: `x\n    y`,\n    },\n  '), 'const list = [\n  {\n    a: `x\n    y`,\n  }\n];'],
  ['the comma goes before a comment in the code', 'insertIntoNamedArray',
    'const list = [\n  a,\n];', list('x, // new, too'), 'const list = [\n  x, // new, too\n  a,\n];'],
  ['a line comment in the code swallows nothing', 'insertIntoNamedArray',
    'const list = [a];', list('x // new'), 'const list = [x, // new\na];'],
  ['of several elements, the new ones go in', 'insertIntoNamedArray',
    "const list = ['a'];", list('"a", b, c', END), "const list = ['a', b, c];"],
  ['JSX needs no file name', 'insertIntoNamedArray', 'const list = [a];', list('<A b="c" />'), 'const list = [<A b="c" />, a];'],
  ['a cast in angle brackets needs none', 'insertIntoNamedArray', 'const list = <T[]>[];', list('a'), 'const list = <T[]>[a];'],
  ['a byte order mark stays', 'insertClassDecorator', '\ufeffclass A {}', { classId: 'A', code: '@B' }, '\ufeff@B\nclass A {}'],
  ['the outermost variable counts', 'insertIntoNamedArray',
    'function f() { const list = []; }\nconst list = [];', list('a'), 'function f() { const list = []; }\nconst list = [a];'],
  ['a hole stays a hole', 'removeFromNamedArray', 'const list = [a, , b];', { varId: 'list', remove: END }, 'const list = [a, ,];'],
  ['a removed line leaves no blanks', 'removeFromNamedArray',
    'const list = [\n  a, b,\n  c,\n];', { varId: 'list', remove: { index: 2, relative: 'before' } }, 'const list = [\n  c,\n];'],
  ['a bracket moves up with the last element', 'removeFromNamedArray',
    'const list = [a,\n              b];', { varId: 'list', remove: END }, 'const list = [a];'],
  ['properties may come in braces', 'replaceInNamedObject',
    'const o = { a: 1, b: 2 };', { varId: 'o', code: '{ x: 2 }', replace: END }, 'const o = { a: 1, x: 2 };'],
  ['a directive stays first', 'insertInsideFunctionBlock',
    "function f() {\n  'use server';\n  a();\n}", body('b()'), "function f() {\n  'use server';\n  b();\n  a();\n}"],
  ['an arrow function gets a block', 'insertInsideFunctionBlock',
    'const f = () => g({\n  a,\n});', body('b()'), 'const f = () => {\n  b();\n  return g({\n    a,\n  });\n};'],
  ['a comment is code too', 'insertInsideFunctionBlock', 'function f() {}', body('// later'), 'function f() {\n  // later\n}'],
  ['statements do not run into one another', 'insertInsideFunctionBlock',
    'function f() {\n  a()\n}', body('[b] = c', END), 'function f() {\n  a();\n  [b] = c;\n}'],
  ['nor do those on one line', 'insertInsideFunctionBlock', 'function f() { a() }', body('b()', END), 'function f() { a(); b(); }'],
  ['nor those that a removal brings together', 'removeInsideFunctionBlock',
    'function f() {\n  a()\n  if (b) {}\n  (c)()\n}', { functionId: 'f', remove: { index: 1 } }, 'function f() {\n  a();\n  (c)()\n}'],
  ['a guarding semicolon stays with its line', 'removeInsideFunctionBlock',
    'function f() {\n  a()\n  b()\n  ;[c] = d\n}', { functionId: 'f', remove: { index: 1 } }, 'function f() {\n  a()\n  ;[c] = d\n}'],
  ['a method goes before the first method', 'insertClassMethod',
    'class A {\n  a = 1;\n\n  constructor() {}\n\n  b() {}\n}', { classId: 'A', code: 'm() {}' },
    'class A {\n  a = 1;\n\n  constructor() {}\n\n  m() {}\n\n  b() {}\n}'],
  ['or at the very start', 'insertClassMethod',
    'class A {\n  a = 1;\n}', { classId: 'A', code: 'm() {}', insertPos: 'start' }, 'class A {\n  m() {}\n\n  a = 1;\n}'],
  ['a setter joins its getter', 'insertClassMethod',
    'class A { get m() {} }', method({ code: 'set m(a) {}' }), 'class A { get m() {} set m(a) {} }'],
  ['a method takes its overloads, decorators and doc comment along', 'removeClassMethod',
    'class A {\n  static m() {}\n\n  /** M. */\n  m(): void;\n  @B()\n  m() {}\n\n  n() {}\n}', method({}),
    'class A {\n  static m() {}\n\n  n() {}\n}'],
  ['a doc comment stays through a replacement', 'replaceClassMethod',
    'class A {\n  /** M. */\n  m(): void;\n  m() {}\n}', method({ code: 'm() {\n  a();\n}' }), 'class A {\n  /** M. */\n  m() {\n    a();\n  }\n}'],
  ['unless the code brings its own', 'replaceClassMethod',
    'class A {\n  /** M. */\n  m() {}\n}', method({ code: '/**\n * N.\n */\nn() {}' }), 'class A {\n  /**\n   * N.\n   */\n  n() {}\n}'],
  ['each decorator of a name goes', 'removeClassDecorator', '@B(1) @B(2)\n@n.B\nclass A {}', { classId: 'A', decoratorId: 'B' }, '@n.B\nclass A {}'],
  ['without paramId, the code is a parameter', 'insertClassMethodParamDecorator',
    'class A { m(a) {} }', method({ code: '@Body() body: string' }), 'class A { m(@Body() body: string, a) {} }'],
  ['which decorates the one of its name', 'insertClassMethodParamDecorator',
    'class A { m(a, body) {} }', method({ code: '@Body() body: string' }), 'class A { m(a, @Body() body) {} }'],
  ['or replaces the one with the decorator', 'replaceClassMethodParamDecorator',
    'class A { m(a, @Q() q) {} }', method({ decoratorId: 'Q', code: '@Body() b' }), 'class A { m(a, @Body() b) {} }'],
  ['without paramId, each parameter loses the decorator', 'removeClassMethodParamDecorator',
    'class A { m(@Q() a, @R @Q() b) {} }', method({ decoratorId: 'Q' }), 'class A { m(a, @R b) {} }'],
  ['paramId anchors a position', 'removeClassMethodParams',
    'class A { m(a = b, b, c) {} }', method({ paramId: 'b', remove: { relative: 'after' } }), 'class A { m(a = b, b) {} }'],
  ['this stays the first parameter', 'insertClassMethodParameter', 'class A { m(this: A) {} }', method({ code: 'a' }), 'class A { m(this: A, a) {} }'],
  ['an import takes an alias and a position', 'insertImport',
    "import { a, b } from 'm';", from({ importId: 'x', code: 'x as y', insert: { index: 1 } }), "import { a, x as y, b } from 'm';"],
  ['empty braces are filled', 'insertImport', "import {} from 'm';", from({ importId: 'x' }), "import { x } from 'm';"],
  ['a namespace import gets a neighbour', 'insertImport',
    'import * as m from "m"', from({ importId: 'x' }), 'import * as m from "m"\nimport { x } from "m"'],
  ['a type import becomes a value import', 'insertImport',
    "import type { T, x } from 'm';", from({ importId: 'x' }), "import type { T } from 'm';\nimport { x } from 'm';"],
  ['CommonJS stays CommonJS', 'insertImport', "const { a } = require('m');", from({ importId: 'x' }), "const { a, x } = require('m');"],
  ['a module name stays text', 'insertImport', '', { importFileRef: "it's", importId: 'x' }, "import { x } from 'it\\'s';\n"],
  ['an import that is there in part is joined', 'appendAfterImports',
    "import { a } from 'm';\n", { code: "import { a, b } from 'm'\nimport z from 'z' // z" }, "import { a, b } from 'm';\nimport z from 'z'; // z\n"],
  ['a require goes below the first run of them', 'appendAfterImports',
    "const a = require('a');\nb();\nrequire('c');", { code: "const d = require('d')" }, "const a = require('a');\nconst d = require('d');\nb();\nrequire('c');"],
  ['every import of a module goes', 'removeImport',
    "import 'm';\nimport type { T } from 'm';\nimport n from 'm/n';", from({}), "import n from 'm/n';"],
  ['a removed require leaves its neighbours apart', 'removeImport',
    "const a = require('a')\nconst m = require('m')\n;[a].map(f)", from({}), "const a = require('a')\n;[a].map(f)"],
  ['a default import goes by its name', 'removeImportId', "import d, { a } from 'm';", from({ importId: 'd' }), "import { a } from 'm';"],
  ['an alias goes by either name', 'removeImportId', "import { a as b, c } from 'm';", from({ importId: 'a' }), "import { c } from 'm';"],
  ['names are replaced by position', 'replaceImportIds',
    "import { a, b, c } from 'm';", from({ code: 'x', replace: { index: 0, relative: 'after' } }), "import { a, x } from 'm';"],
  ['a replacement is not imported twice', 'replaceImportIds', "import { a, b } from 'm';", from({ importId: 'a', code: 'b' }), "import { b } from 'm';"],
  ['a default import is replaced by a name', 'replaceImportIds', "import a from 'm';", from({ importId: 'a', code: 'b' }), "import b from 'm';"],
])('%s', (_, edit, source, options, expected) => {
  expect(run(edit, source, options)).toBe(expected);
}));

// prettier-ignore
describe('changes nothing', () => {
  test.each([
    ['insertIntoNamedArray', "const list = [{\n  'a': \"b\", // c\n}];", list("{ a: 'b' }")],
    ['insertIntoNamedObject', 'const list = { a: 1 };', list('a: 2')],
    ['insertInsideFunctionBlock', 'function f() { a(); const b = 1; }', body('const b = 2')],
    ['insertInsideFunctionBlock', 'function f() {\n  // later\n}', body('// later')],
    ['insertClassProperty', 'class A { constructor(private a) {} }', { classId: 'A', code: 'a = 1' }],
    ['insertClassDecorator', '@B({ a }) class A {}', { classId: 'A', code: '@B()' }],
    ['appendAfterImports', 'import { b, a } from "m"', { code: "import { a } from 'm';" }],
  ])('%s, if it is there: %j', (edit, source, options) => {
    expect(run(edit, source, { ...options, strict: true })).toBe(source);
  });

  test.each([
    ['insertIntoNamedArray', 'const lists = [];', list('a'), 'There is no array named list. Did you mean "lists"?'],
    ['insertIntoNamedArray', 'const list = make([]);', list('a'), 'There is no array named list.'],
    ['removeFromNamedObject', 'const list = {};', list(undefined), 'There is no element in the list.'],
    ['insertInsideFunctionBlock', 'const f = () => 1;', body('a()', { findElement: 'b' }), 'There is no element that holds b.'],
    ['removeClassMethod', 'class B { m() {} }', method({}), 'There is no class named A. Did you mean "B"?'],
    ['removeClassMethod', 'class A { m = 1; }', method({}), 'There is no method named m.'],
    ['removeClassDecorator', '@Bb class A {}', { classId: 'A', decoratorId: 'B' }, 'There is no decorator named B. Did you mean "Bb"?'],
    ['removeClassMethodParams', 'class A { m() {} }', method({ paramId: 'a' }), 'There is no parameter named a.'],
    ['removeImport', "export * from 'm';", from({}), 'There is no import of m.'],
    ['removeImportId', "import { a } from 'm';", from({ importId: 'b' }), 'There is no import of b from m. Did you mean "a"?'],
  ])('%s, if the target is missing: %j', (edit, source, options, message) => {
    expect(run(edit, source, options)).toBe(source);
    expect(() => run(edit, source, { ...options, strict: true })).toThrow(expect.objectContaining({ message }));
  });
});

// prettier-ignore
describe('refuses', () => test.each([
  ['insertIntoNamedArray', 'const list = [];', { code: 'a' }, 'The option varId is missing.'],
  ['insertIntoNamedArray', 'const list = [];', list(' '), 'The option code is missing.'],
  ['insertIntoNamedArray', 'const list = [];', list(1), 'code must be a string, but is 1.'],
  ['insertIntoNamedArray', null, list('a'), 'The source must be a string, but is null.'],
  ['insertIntoNamedArray', '\nconst list = [;', list('a'), 'The source does not parse at line 2'],
  ['insertIntoNamedArray', 'const list = [];', list('a b'), 'The code "a b" does not parse as array elements'],
  ['insertIntoNamedArray', 'const list = [];', list('a]; [b'), 'does not parse as array elements'],
  ['insertIntoNamedArray', 'const list = [];', list('a].concat([b]), [c'), 'does not parse as array elements'],
  ['insertIntoNamedArray', '{ const list = []; }\n{ const list = []; }', list('a'), 'More than one array is named list: at lines 1 and 2.'],
  ['insertIntoNamedObject', 'const list = {};', list('a = 1'), 'does not parse as object properties'],
  ['replaceInNamedObject', 'const list = { a, b };', list('b: 1'), 'b would be declared twice'],
  ['insertInsideFunctionBlock', 'function f(a) {}', body('const a = 1'), 'a would be declared twice'],
  ['insertInsideFunctionBlock', 'function f() {}', body('await a()'), 'the function is not async'],
  ['insertInsideFunctionBlock', 'function f() {}', body("import 'a'"), 'a function cannot import or export'],
  ['insertInsideFunctionBlock', 'function f() {}', body('} function g() {'), 'does not parse as statements'],
  ['insertClassMethod', 'class A {}', method({ code: 'm() {' }), 'does not parse as class members'],
  ['insertClassDecorator', 'class A {}', { classId: 'A', code: 'export' }, 'does not parse as decorators'],
  ['removeClassDecorator', '@B class A {}', { classId: 'A' }, 'The option decoratorId or remove is missing.'],
  ['replaceClassMethodParams', 'class A { m(a, b) {} }', method({ code: '...c' }), 'a rest parameter must be last'],
  ['insertImport', 'const x = 1;', from({ importId: 'x' }), 'Cannot import x from m: the file already has something else of that name.'],
  ['insertImport', '', from({}), 'The option importId or code is missing.'],
])('%s of %j with %j', (edit, source, options, message) => {
  expect(() => run(edit, source, options)).toThrow(message);
}));

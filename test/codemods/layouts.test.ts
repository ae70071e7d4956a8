import * as codemods from 'depmigrate/codemods';
import { describe, expect, test } from 'vitest';

/**
 * Each layout is a text in which «…» marks what the insert adds. The removal must take that away again, and the
 * replacement must change the new element alone. The CRLF layouts are the others with those line ends.
 */
function family({ edits, options, code, position, target, replacement, layouts }) {
  const [insert, remove, replace] = edits.map((name) => codemods[`${name}InSource`]);
  const crlf = Object.entries(layouts).map(([name, text]) => [`${name}, CRLF`, `${text}\n`.replaceAll('\n', '\r\n')]);
  describe.each([...Object.entries(layouts), ...crlf])(`${edits.join(', ')}: %s`, (_, marked) => {
    const [before, after] = [marked.replace(/«[^»]*»/g, ''), marked.replace(/[«»]/g, '')];
    const replaced = after.replace(code, replacement);
    const chosen = (key) => ({ ...options, ...(target ?? { [key]: { index: 'end' } }) });
    test('inserts, once', () => {
      expect(after).not.toBe(before);
      expect(insert(before, { ...options, code, ...position })).toBe(after);
      expect(insert(after, { ...options, code, ...position })).toBe(after);
    });
    test('removes', () => expect(remove(after, chosen('remove'))).toBe(before));
    if (!replace) return;
    test('replaces', () => {
      expect(replaced).not.toBe(after);
      expect(replace(after, { ...chosen('replace'), code: replacement })).toBe(replaced);
    });
  });
}

const position = { insert: { index: 'end' } };

family({
  edits: ['insertIntoNamedArray', 'removeFromNamedArray', 'replaceInNamedArray'],
  options: { varId: 'list' },
  code: 'added',
  replacement: 'other()',
  position,
  layouts: {
    'one line': 'const list = [a, b«, added»];',
    dense: 'const list = [a,b«,added»] as const;',
    'many lines': 'export const list = [\n\ta,\n\tb«,\n\tadded»\n] satisfies T[];',
    empty: 'const list: T[] = [«added»];',
    'trailing comma': 'const list = [\n  a,\n  b,«\n  added,»\n];',
    'trailing comma on one line': 'const list = [a«, added»,];',
    commented: 'const list = [\n  // first, of two]\n  a, // is a\n  b«,» // is b«\n  added»\n  // the end\n];',
    'commented on one line': 'const list = [/* x */ a /* y */«, added»];',
    'only a comment': 'const list = [\n  // none yet«\n  added»\n];',
    hugging: 'const list = [{\n  a,\n}«, added»];',
  },
});

family({
  edits: ['insertIntoNamedObject', 'removeFromNamedObject', 'replaceInNamedObject'],
  options: { varId: 'map' },
  code: 'added: 1',
  replacement: '...rest',
  position,
  layouts: {
    'one line': 'const map = { a: 1, b«, added: 1» };',
    'many lines': 'const map = {\n    a: 1,\n    b() {}«,\n    added: 1»\n} as const;',
    empty: 'const map = {« added: 1 »};',
    'trailing comma': 'const map = {\n  a: 1,«\n  added: 1,»\n};',
    commented: 'const map = { // all\n  /** A. */\n  a: 1, // one }«\n  added: 1,»\n};',
  },
});

family({
  edits: ['insertInsideFunctionBlock', 'removeInsideFunctionBlock', 'replaceInFunction'],
  options: { functionId: 'run' },
  code: 'added()',
  replacement: 'return other',
  position,
  layouts: {
    'one line': 'function run() { a(); b();« added();» }',
    'many lines': 'const run = async () => {\n  a();\n\n  if (b) {\n    c();\n  }«\n  added();»\n};',
    empty: 'export function run() {«\n  added();\n»}',
    'no semicolons': 'const run = function () {\n  a(\n    1,\n  )«\n  added()»\n}',
    commented: 'function run() {\n  // first\n  a(); // a«\n  added();»\n  // last\n}',
    overloaded: 'function run(a: 1): void;\nfunction run(a) {\n  a();«\n  added();»\n}',
  },
});

family({
  edits: ['insertClassMethod', 'removeClassMethod', 'replaceClassMethod'],
  options: { classId: 'A', methodId: 'added' },
  code: 'added() {}',
  replacement: 'async other(a) {}',
  position: { insertPos: 'end' },
  target: {},
  layouts: {
    'one line': 'class A { a() {}« added() {}» }',
    'many lines': 'class A {\n  a() {}\n\n  b() {}«\n\n  added() {}»\n}',
    'no blank lines': 'class A {\n  a() {}\n  b() {}«\n  added() {}»\n}',
    empty: 'export default class A {«\n  added() {}\n»}',
    'trailing semicolon': 'const A = class {\n  a() {};«\n\n  added() {}»\n};',
    commented: 'class A {\n  /** A. */\n  a = 1; // one«\n\n  added() {}»\n  // last\n}',
  },
});

family({
  edits: ['insertClassProperty', 'removeClassProperty', 'replaceClassProperty'],
  options: { classId: 'A', propertyId: 'added' },
  code: 'added: User',
  replacement: 'static other = 1',
  target: {},
  layouts: {
    'one line': 'class A { «added: User; »a = 1; }',
    'many lines': 'class A {«\n  added: User;»\n  a = 1;\n\n  b() {}\n}',
    'before a method': 'class A {«\n  added: User;\n»\n  b() {}\n}',
    empty: 'class A {«\n  added: User;\n»}',
    'no semicolons': 'class A {«\n  added: User»\n  a = [\n    1,\n  ]\n}',
    commented: 'class A { // all«\n  added: User;»\n  /** A. */\n  a = 1;\n}',
  },
});

const decorator = { code: '@Added()', replacement: '@Other', target: { decoratorId: 'Added' } };

family({
  ...decorator,
  edits: ['insertClassDecorator', 'removeClassDecorator', 'replaceClassDecorator'],
  options: { classId: 'A' },
  layouts: {
    'one line': '«@Added() »@AddedToo() class A {}',
    'many lines': 'class B {}\n\n«@Added()\n»@One\n@Two()\nexport class A {}',
    empty: '«@Added()\n»export default class A {}',
    'after export': 'export «@Added() »@One class A {}',
    'trailing comma': '«@Added()\n»@One({\n  a: 1,\n})\nclass A {}',
    commented: '// Licence\n\n/** A. */\n«@Added()\n»@One() // one\nclass A {}',
  },
});

family({
  ...decorator,
  edits: ['insertClassMethodDecorator', 'removeClassMethodDecorator', 'replaceClassMethodDecorator'],
  options: { classId: 'A', methodId: 'm' },
  position,
  layouts: {
    'one line': 'class A { @Added n() {} «@Added() »m() {} }',
    'many lines': 'class A {\n\t@One()\n\t«@Added()\n\t»public async m() {}\n}',
    empty: 'class A {\n  m(a: 1): void;\n  «@Added()\n  »m(a) {}\n}',
    'trailing comma': 'class A {\n  @One(\n    1,\n  )\n  «@Added()\n  »m() {}\n}',
    commented: 'class A {\n  /** M. */\n  @One() // one\n  «@Added()\n  »m() {}\n}',
  },
});

family({
  ...decorator,
  edits: ['insertClassMethodParamDecorator', 'removeClassMethodParamDecorator', 'replaceClassMethodParamDecorator'],
  options: { classId: 'A', methodId: 'm', paramId: 'p' },
  layouts: {
    'one line': 'class A { m(@Added a, «@Added() »@One() p: T) {} }',
    'many lines': 'class A {\n  m(\n    «@Added()\n    »@One()\n    p: T\n  ) {}\n}',
    empty: 'class A {\n  m(«@Added() »p) {}\n}',
    'trailing comma': 'class A {\n  m(\n    a,\n    «@Added() »p,\n  ) {}\n}',
    commented: 'class A {\n  m(/* p */ «@Added() »p /* T */) {}\n}',
  },
});

family({
  edits: ['insertClassMethodParameter', 'removeClassMethodParams', 'replaceClassMethodParams'],
  options: { classId: 'A', methodId: 'constructor' },
  code: 'private added: T',
  replacement: 'b = 1, c = 2',
  position,
  target: { paramId: 'added' },
  layouts: {
    'one line': 'class A { constructor(a«, private added: T») {} }',
    'many lines': 'class A {\n  constructor(\n    a: T«,\n    private added: T»\n  ) {}\n}',
    empty: 'class A {\n  constructor(«private added: T») {}\n}',
    'trailing comma': 'class A {\n  constructor(\n    a: T,«\n    private added: T,»\n  ) {}\n}',
    commented: 'class A {\n  constructor(\n    a: T«,» // a)«\n    private added: T»\n  ) {}\n}',
    'rest parameter': 'class A { constructor(a, «private added: T, »...rest) {} }',
  },
});

family({
  edits: ['insertImport', 'removeImportId', 'replaceImportIds'],
  options: { importFileRef: './m', importId: 'added' },
  code: 'added',
  replacement: 'other as o',
  target: {},
  layouts: {
    'one line': "import { z, b«, added» } from './m';",
    sorted: "import { a, «added, »b } from './m';",
    'many lines': "import {\n  z«,\n  added»\n} from './m';",
    empty: "import a from 'a';«\nimport { added } from './m';»\n\nuse(a);",
    'default alone': 'import m«, { added }» from "./m"',
    'trailing comma': "import m, {\n  z,«\n  added,»\n} from './m';",
    commented: "import {\n  // z\n  z, // is z«\n  added,»\n} from './m'; // m",
  },
});

family({
  edits: ['appendAfterImports', 'removeImport'],
  options: { importFileRef: './m' },
  code: "import { added } from './m'",
  target: {},
  layouts: {
    'one line': "import a from 'a';« import { added } from './m';» use(a);",
    'many lines': "import a from 'a'\nimport {\n  b\n} from 'b'«\nimport { added } from './m'»\n\nuse(a)",
    empty: "#!/usr/bin/env node\n'use client';«\nimport { added } from './m';»\nrun();",
    'trailing comma': "import {\n  b,\n} from 'b';«\nimport { added } from './m';»",
    commented: "// Licence\nimport 'a'; // for its effect«\nimport { added } from './m';»\n// use\nuse();",
    'only a header': "/* Copyright */\n\n«import { added } from './m';\n»/** Runs. */\nrun();",
  },
});

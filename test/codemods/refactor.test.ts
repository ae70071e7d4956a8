import {
  blockName,
  conditionName,
  expressionName,
  extractIfElseStmtToFunctions,
  extractIfThenStmtToFunctions,
  extractMethods,
  extractSwitch,
  extractSwitchStatements,
  refactorIfStmtsToFunctions,
} from 'depmigrate/codemods';
import { Project, SyntaxKind } from 'ts-morph';
import typescript from 'typescript';
import { describe, expect, test } from 'vitest';

const project = new Project({ useInMemoryFileSystem: true });
const parse = (text) => project.createSourceFile('a.ts', text, { overwrite: true });
const on = (kind, refactor) => (source, options?) => {
  const file = parse(source);
  return refactor(file, file.getFirstDescendantByKindOrThrow(kind), options);
};
const ifs = refactorIfStmtsToFunctions;
const switches = on(SyntaxKind.Block, extractSwitchStatements);
const methods = on(SyntaxKind.Block, extractMethods);
const inFunction = (body, head = 'function') => `${head} f(x, log) {\n  ${body.replace(/\n(?!\n)/g, '\n  ')}\n}\n`;

/** What `f` logs, returns and throws for each of some inputs. */
function behaviour(source) {
  return [0, 1, 2, 3, '', 'a', null, NaN].map((input) => {
    const logged = [];
    try {
      const f = new Function(`${source}; return f;`)();
      return { logged, returned: f.call({ own: 1 }, input, (value) => (logged.push(value), value)) };
    } catch (error) {
      return { logged, thrown: error.message };
    }
  });
}

describe('names', () => {
  const expression = (code) =>
    parse(`(${code})`).getFirstDescendantByKind(SyntaxKind.ParenthesizedExpression).getExpression();

  test.each([
    ['return users.filter((user) => user.active);', 'filterUsers'],
    ['const all = load(); return this.users.map(f).sort();', 'sortUsers'],
    ['save(user);', 'saveUser'],
    ['console.log(total);', 'logTotal'],
    ['for (const a of b) sendMail(a);', 'sendMail'],
    ['throw new RangeError(a);', 'throwRangeError'],
    ['return new Map();', 'createMap'],
    ['', 'run'],
  ])('of the block { %s }', (code, name) => {
    expect(blockName(parse(`function f() { ${code} }`).getFirstDescendantByKind(SyntaxKind.Block))).toBe(name);
  });

  test.each([
    ["user.type === 'admin'", 'userTypeIsAdmin'],
    ["!ready && name !== ''", 'notReadyAndNameIsNotEmpty'],
    ['items?.length >= MAX_ITEMS', 'itemsLengthIsAtLeastMaxItems'],
    ["typeof a == 'string'", 'aIsString'],
    ['1 < a', 'condition1IsLessThanA'],
    ['true', 'conditionTrue'],
  ])('of the condition %s', (code, name) => expect(conditionName(expression(code))).toBe(name));

  test.each([
    ['user.type', 'userType'],
    ["this.headers['content-type']", 'headersContentType'],
    ['größe.HTTPCode', 'größeHttpCode'],
    ["'class'", 'valueClass'],
    ['[]', 'value'],
  ])('of the expression %s', (code, name) => expect(expressionName(expression(code))).toBe(name));

  test('take the nodes of another copy of the compiler', () => {
    const file = typescript.createSourceFile('a.ts', 'if (a > 1) {}', 99, true);
    expect(conditionName(file.statements[0])).toBe('aIsGreaterThan1');
    expect(() => blockName(file.statements[0])).toThrow("The node must be a block, but is 'if (a > 1) {}'.");
  });
});

describe('the text', () => {
  test('of an if keeps comments, tabs, line ends and the lack of semicolons', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const source = 'if (ready) { // go\n\tstart(`a\nb`)\n}\n// or not\nelse stop()\n';
    const expected =
      'function whenReady() {\n\tif (ready) {\n\t\t// go\n\t\tstart(`a\nb`)\n\t\treturn true\n\t}\n\treturn false\n}\n' +
      '// or not\nfunction otherwiseStop() {\n\tstop()\n}\nwhenReady() || otherwiseStop()\n';
    expect(ifs(crlf(source))).toBe(crlf(expected));
    expect(on(SyntaxKind.IfStatement, extractIfElseStmtToFunctions)(source)).toBe(expected);
  });

  test('of one if leaves the others, and takes a name', () => {
    expect(on(SyntaxKind.IfStatement, extractIfThenStmtToFunctions)('if (a) b();\nif (c) d();', { fnName: 'b' })).toBe(
      'function b2() {\n  if (a) {\n    b();\n    return true;\n  }\n  return false;\n}\nb2();\nif (c) d();',
    );
  });

  test('of a switch', () => {
    const source =
      'switch (a.kind) {\n  // one\n  case 1:\n  case 2:\n    b(); // b\n    break; // done\n  default:\n    save(a);\n}';
    expect(on(SyntaxKind.SwitchStatement, extractSwitch)(source)).toBe(`const aKind = a.kind;
// one
// done
function aKindIs1Or2() {
  if (aKind === 1 || aKind === 2) {
    b(); // b
    return true;
  }
  return false;
}
function saveA() {
  save(a);
}
aKindIs1Or2() || saveA();`);
  });

  test('of runs of statements', () => {
    expect(methods(inFunction("'use strict';\nconst all = log(x); // all\n\n// Then\nreturn all.sort();"))).toBe(
      inFunction(`'use strict';
function getAll() {
  const all = log(x); // all
  return all;
}
const all = getAll();

// Then
function sortAll() {
  return all.sort();
}
return sortAll();`),
    );
  });
});

// prettier-ignore
describe('keeps behaviour', () => test.each([
  [ifs, 'if (x) log(0);'],
  [ifs, 'if (log(x) === 1) { log(0); } else if (log(x) > 1) { log(null); } else { log(3); }'],
  [ifs, 'if (x) { const x = 5; let y; y = x; log(y); } else {}'],
  [ifs, 'if (x) { if (x > 1) log(1); else log(2); } else log(3);'],
  [ifs, 'for (const y of [0, 1]) if (y === x) log(y); else log(9);'],
  [ifs, 'if (x) { for (;;) { log(1); break; } [1].map(function () { return log(typeof this); }); }'],
  [ifs, "if (x === 1) return 'one'; else if (x === 2) throw new Error('two'); else return x;\nlog(1);"],
  [ifs, 'if (x === 1) { return x - 1; }'],
  [ifs, 'const xIs1 = 1, whenXIs1 = 2;\nif (x === 1) log(xIs1 + whenXIs1);'],
  [ifs, 'log(0)\nif (x) { log(1) }\n[2].map(log)\nif (x) log(3)\n;[4].map(log)\nif (x) { log(5) } log(6)'],
  [switches, "switch (log(x)) { case 0: log(0); break; case log(1): case 'a': { log(1); break; } default: log(2); }"],
  [switches, 'switch (x) { default: log(0); break; case 1: const y = 1; log(y); break; case 2: }'],
  [switches, 'switch (true) { case x > 2 || x === 0: log(1); break; case x: log(2); break; case 5: default: log(3); }'],
  [switches, "switch (x) { case 1: return [1]; case NaN: return 'never'; default: return 0; }"],
  [switches, "switch (x) { case 1: return `a${x}`; case 2: throw new Error('two'); case 3: return null; }"],
  [switches, 'switch (log(1), x) { case 1: switch (x + 1) { case 2: log(2); } break; case 2: log(3); }'],
  [methods, 'log(1);\nlog(2);\n\nlog(3);'],
  [methods, 'const a = log(x), { b } = { b: 2 };\n\nconst c = [a, b];\n\nreturn c.concat(a);'],
  [methods, 'let sum = 0;\n\nsum += x;\n\nlog(sum);\n\nif (x) return this.own;\n\nlog(1);'],
  [methods, 'const a = log(1);\nlog(early());\n\nlog(2);\n\nfunction early() { return a; }'],
  [methods, 'log(1)\n\n;[2].map(log)\n\nif (x) { log(3) }\n\n[4].map(log)'],
].map(([refactor, body]) => [body, refactor]))('%j', (body, refactor) => {
  const source = inFunction(body);
  const result = refactor(source);
  expect(result).not.toBe(source);
  expect(behaviour(result)).toEqual(behaviour(source));
  if (refactor !== methods) expect(refactor(result)).toBe(result);
}));

// prettier-ignore
describe('leaves alone', () => {
  const OBSTACLES = ['log(this);', 'log(() => arguments);', 'log(new.target);', 'await x;', 'for await (const a of x);',
    'yield x;', 'x = 1;', '[x] = [1];', 'log(() => x++);', 'undeclared = 1;', 'var v = 1;', "eval('x');",
    'if (log(1)) return;', 'log({ [this.key]() {} });'];

  test('a top-level await', () => expect(ifs('if (x) await (y);')).toBe('if (x) await (y);'));

  test.each(OBSTACLES)('%s', (code) => {
    const head = 'async function*';
    const [branch, clause] = [`if (x) { ${code} } else log(1);`, `switch (x) { case 1: ${code} break; default: log(1); }`];
    expect(ifs(inFunction(branch, head))).toBe(inFunction(branch, head));
    expect(switches(inFunction(clause, head))).toBe(inFunction(clause, head));
    expect(methods(inFunction(`log(0);\n${code}`, head))).toBe(inFunction(`log(0);\n${code}`, head));
  });

  test.each([
    [ifs, "if (x) return 'early';\nlog(1);"],
    [ifs, 'if (x) return 0; else return 1;'],
    [ifs, 'if (x) return log(x); else return 1;'],
    [ifs, 'if (x) return 1; else log(1);'],
    [ifs, "if (!x) throw new Error('guard');"],
    [ifs, 'for (;;) { if (x) break; else continue; }'],
    [ifs, 'a: if (x) { log(1); }'],
    [ifs, 'if (x) { function hoisted() {} }\nhoisted();'],
    [switches, 'switch (x) { case 1: log(1); case 2: log(2); }'],
    [switches, 'switch (x) { case 1: if (log(x)) break; log(2); break; }'],
    [switches, "switch (x) { case 1: return ''; default: return 1; }"],
    [switches, 'switch (x) { case 1: return 1; }\nlog(1);'],
    [switches, 'switch (x) { case 1: let y; break; case 2: log(y); }'],
    [switches, 'switch (x) { case 1: default: log(1); break; case 1: log(2); }'],
    [methods, 'using a = log(1);\n\nclass B {}\n\nreturn this ?? B;'],
  ].map(([refactor, body]) => [body, refactor]))('%j', (body, refactor) => {
    expect(refactor(inFunction(body))).toBe(inFunction(body));
  });
});

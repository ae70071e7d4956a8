import { loadCases } from 'depmigrate/testing';
import { describe, expect, test } from 'vitest';
import { RENAME } from '../support/migrate.js';
import { libProject, project } from '../support/project.js';

const OLD = "import { oldFn } from 'lib';\noldFn();\n";
const NEW = "import { newFn } from 'lib';\nnewFn();\n";
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const withChanges = (changes, cases) => libProject([{ id: 'm', changes }], under('cases/m', cases));
const withModule = (body, cases, entry = {}) =>
  libProject([{ id: 'm', implementation: 'm', ...entry }], {
    'm/index.ts': `import { defineMigration } from 'depmigrate';
      export default defineMigration(({ tree, options, workspaces, report }) => { ${body} });`,
    ...under('m/cases', cases),
  });

describe('depmigrate test', () => {
  test('passes one-file and folder cases, and changes nothing', async () => {
    const app = withChanges([RENAME], {
      'a.input.ts': OLD,
      'a.output.ts': NEW,
      'migrated.input.ts': NEW,
      'folder/input/src/a.ts': OLD,
      'folder/input/b.txt': 'b',
      'folder/output/src/a.ts': NEW,
      'folder/output/b.txt': 'b',
    });
    const before = app.snapshot();
    expect(await app.run('test')).toMatchObject({
      code: 0,
      stdout: 'm\n  passed  a\n  passed  folder\n  passed  migrated\n',
      stderr: '3 cases: 3 passed.\n',
    });
    expect(app.snapshot()).toEqual(before);
  });

  test('shows a difference in line ends', async () => {
    const app = withChanges([RENAME], { 'a.input.ts': OLD, 'a.output.ts': NEW.replace(/\n$/, '\r\n') });
    const { code, stdout } = await app.run('test');
    expect(code).toBe(1);
    expect(stdout.split('\n')).toEqual([
      'm',
      '  failed  a',
      '    The result (+) is not what the case expects (-).',
      '    --- a/a.ts',
      '    +++ b/a.ts',
      '    @@ -1,2 +1,2 @@',
      "     import { newFn } from 'lib';",
      '    -newFn();\\u000d',
      '    +newFn();',
      '',
    ]);
  });

  test.each([
    ['an edit with no output', { 'a.input.ts': OLD }],
    ['a finding that does not come', { 'a.input.ts': NEW, 'a.findings.txt': 'a.ts:1:1 x\n' }],
    ['a finding that is not expected', { 'a.input.ts': "import { gone } from 'lib';\ngone();\n" }],
    ['a file that the output lacks', { 'a/input/a.ts': OLD, 'a/input/b.ts': '', 'a/output/a.ts': NEW }],
  ])('fails on %s', async (_, cases) => {
    const app = withChanges([RENAME, { kind: 'report', of: 'gone', message: 'Gone.' }], cases);
    expect((await app.run('test')).code).toBe(1);
    await expect(loadCases(app.path('updates.json'))[0].run()).rejects.toThrow('is not what the case expects');
  });

  test('--update writes and removes expectations', async () => {
    const body =
      "if (tree.exists('old.txt')) { tree.rename('old.txt', 'new.txt'); report({ path: 'new.txt' }, 'Look.'); }";
    const app = withModule(body, {
      'a/input/old.txt': 'x',
      'a/output/stale.txt': '',
      'b.input.ts': '',
      'b.output.ts': 'stale',
      'b.findings.txt': 'stale',
    });
    expect((await app.run('test', '--update')).stdout).toBe('m\n  updated a\n  updated b\n');
    expect(Object.fromEntries(Object.entries(app.snapshot()).filter(([path]) => path.includes('cases')))).toEqual(
      under('m/cases', {
        'a/findings.txt': 'new.txt:1:1 Look.\n',
        'a/input/old.txt': 'x',
        'a/output/new.txt': 'x',
        'b.input.ts': '',
      }),
    );
    expect((await app.run('test')).code).toBe(0);
  });

  test.each([
    ['a second run that changes more', "tree.write('a.ts', tree.read('a.ts', 'utf8') + ';')", 'a second run changes'],
    ['a syntax error', "tree.write('a.ts', 'f(')", 'would write a syntax error'],
    ['a throw', "throw new Error('boom')", 'failed in m/index.ts:2: boom'],
    ['a second file in a one-file case', "tree.write('b.ts', '')", 'Make it a folder case'],
  ])('--update does not accept %s', async (_, body, problem) => {
    const app = withModule(body, { 'a.input.ts': 'a' }, { repeatable: true });
    const before = app.snapshot();
    expect(await app.run('test', '--update')).toMatchObject({ code: 1, stdout: expect.stringContaining(problem) });
    expect(app.snapshot()).toEqual(before);
  });

  test("gives a case's options, with the schema's defaults", async () => {
    const schema = { properties: { a: { type: 'number' }, b: { default: 'B' } }, required: ['a'] };
    const cases = {
      'x.input.txt': '',
      'x.options.json': { a: 1 },
      'x.output.txt': '{"a":1,"b":"B"}',
      'y.input.txt': '',
    };
    expect(
      (await withModule("tree.write('x.txt', JSON.stringify(options))", cases, { schema }).run('test')).stdout,
    ).toBe(
      'm\n  passed  x\n  failed  y\n    The option "a" of m is missing.\n    Put "a" in the case\'s options.json.\n',
    );
  });

  test("migrates only the case's workspaces that have reached the version", async () => {
    const manifests = {
      'new/package.json': { dependencies: { lib: '2' } },
      'old/package.json': { dependencies: { lib: '1' } },
    };
    const app = withChanges([RENAME], {
      ...under('a/input', { ...manifests, 'new/a.ts': OLD, 'old/a.ts': OLD }),
      ...under('a/output', { ...manifests, 'new/a.ts': NEW, 'old/a.ts': OLD }),
    });
    expect((await app.run('test')).code).toBe(0);
    expect((await app.report('lib')).files).toEqual([{ path: 'depmigrate-ledger.jsonl', change: 'create' }]);
  });

  test('finds the cases of a lone module, selects by package and id, and warns of an entry with none', async () => {
    const app = libProject([{ implementation: 'tools/fix' }, { package: 'other', id: 'o', changes: [RENAME] }], {
      'tools/fix.ts': 'export default () => {};',
      'tools/cases/lib-2.0.0-fix/a.input.ts': '',
    });
    expect((await app.run('test')).stderr).toBe('warning: o has no cases in cases/o.\n1 case: 1 passed.\n');
    expect((await app.run('test', 'lib')).stderr).toBe('1 case: 1 passed.\n');
    expect((await app.run('test', '--only', 'o')).code).toBe(2);
    expect((await app.run('test', 'lob')).stderr).toContain('No entry here has the package lob. Did you mean "lib"?');
  });

  test.each(['a.ouput.ts', 'a.output.js', 'b/output/a.ts'])('refuses %s, which would check nothing', async (stray) => {
    expect(await withChanges([RENAME], { 'a.input.ts': NEW, [stray]: '' }).run('test')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`cases/m/${stray.split('/')[0]} is part of no case.`),
    });
  });

  test('is exit 2 where there is nothing to test', async () => {
    expect((await project({ 'package.json': {} }).run('test')).code).toBe(2);
  });
});

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { IMP, RENAME } from '../support/migrate.js';
import { launcher, libProject, project } from '../support/project.js';

const NEW = "import { newFn } from 'lib';";
const PLAIN = `import { Project, SyntaxKind } from 'ts-morph';
export default async function (project: Project, sources: string[]) {
  for (const file of project.addSourceFilesAtPaths(sources)) {
    for (const name of file.getDescendantsOfKind(SyntaxKind.Identifier)) if (name.getText() === 'oldFn') name.replaceWithText('newFn');
  }
  await project.save();
}`;
const defined = (body) =>
  `import { defineMigration } from 'depmigrate';\nexport default defineMigration((context) => {\n${body}\n});`;

describe('a run', () => {
  test('uses the built-in registry, records once, and then has nothing to do', async () => {
    const app = project({
      'package.json': { dependencies: { 'try-lib': '^2.0.0' } },
      'a.ts': "import { deprecatedSum } from 'try-lib';\n",
    });
    const first = await app.run('try-lib');
    expect([first.code, first.stdout]).toEqual([0, 'update a.ts\ncreate depmigrate-ledger.jsonl\n']);
    expect(app.read('a.ts')).toBe("import { sum } from 'try-lib';\n");
    expect(app.ledger()).toMatchObject([
      {
        v: 1,
        status: 'applied',
        id: 'try-lib@2.0.0/fix-deprecated-sum',
        workspace: '.',
        target: '2.0.0',
        files: ['a.ts'],
      },
    ]);
    const after = app.snapshot();
    expect(await app.run()).toMatchObject({ code: 0, stdout: '', stderr: 'Nothing to do.\n' });
    expect(app.snapshot()).toEqual(after);
  });

  test('with --dry-run changes no byte, though the migration saves', async () => {
    const app = libProject([{ implementation: 'tools/lib.2.0.0.fix' }], {
      'tools/lib.2.0.0.fix.ts': PLAIN,
      'app/[id]/a.ts': `${IMP}\n`,
    });
    const before = app.snapshot();
    const { code, stdout } = await app.run('lib', '--dry-run');
    expect([code, app.snapshot(), existsSync(app.path('.depmigrate'))]).toEqual([0, before, false]);
    expect(stdout.split('diff --git')[1]).toBe(
      ` a/app/[id]/a.ts b/app/[id]/a.ts\n--- a/app/[id]/a.ts\n+++ b/app/[id]/a.ts\n@@ -1 +1 @@\n-${IMP}\n+${NEW}\n`,
    );
  });

  test('with --patch writes that file alone', async () => {
    const app = libProject([{ changes: [RENAME] }], { 'a.ts': IMP });
    const before = app.snapshot();
    expect(await app.run('lib', '--patch', 'out.diff')).toMatchObject({ code: 0, stdout: '' });
    expect(app.snapshot()).toEqual({ ...before, 'out.diff': expect.stringContaining(`+${NEW}`) });
  });

  test('gives each migration the result of the one before, by version', async () => {
    const second = { version: '2.0.0', changes: [{ kind: 'renameExport', from: 'midFn', to: 'newFn' }] };
    const app = libProject([second, { version: '1.5.0', changes: [{ ...RENAME, to: 'midFn' }] }], { 'a.ts': IMP });
    await app.report('lib');
    expect(app.read('a.ts')).toBe(NEW);
  });

  test('swaps names the same after one run or two', async () => {
    const changes = [
      { kind: 'renameExport', from: 'Bar', to: 'Header' },
      { kind: 'renameExport', from: 'DataBar', to: 'Bar' },
    ];
    const app = libProject([{ changes }], { 'a.ts': "import { Bar, DataBar } from 'lib';" });
    for (let run = 0; run < 2; run++) await app.report('lib');
    expect([app.read('a.ts'), app.ledger().length]).toEqual(["import { Header, Bar } from 'lib';", 1]);
  });

  test('points findings into the files as they are on disk', async () => {
    const changes = [
      { kind: 'moveExport', name: 'a', to: 'lib/a' },
      { kind: 'report', of: 'gone', message: 'It is gone.' },
    ];
    const app = libProject([{ id: 'x', changes }], { 'a.ts': "\ufeffimport { a, gone } from 'lib';\n'😀', gone();\n" });
    const finding = { path: 'a.ts', column: 7, message: 'It is gone.', migration: 'x' };
    expect((await app.report('lib', '--dry-run')).findings).toEqual([{ ...finding, line: 2 }]);
    expect((await app.report('lib')).findings).toEqual([{ ...finding, line: 3 }]);
  });

  test('keeps to --include, --exclude and the config', async () => {
    const manifest = { dependencies: { lib: '2' }, depmigrate: { exclude: ['src/generated'] } };
    const files = Object.fromEntries(
      ['src/a.ts', 'src/a.spec.ts', 'src/generated/b.ts', 'other.ts'].map((path) => [path, IMP]),
    );
    const app = libProject([{ changes: [RENAME] }], { 'package.json': manifest, ...files });
    const { files: changed } = await app.report('lib', '--include', 'src', '--exclude', '**/*.spec.ts');
    expect(changed.map(({ path }) => path)).toEqual(['depmigrate-ledger.jsonl', 'src/a.ts']);
  });

  test('checks and converts options, and records them', async () => {
    const schema = {
      type: 'object',
      properties: { size: { type: 'number' }, tone: { default: 'dark' } },
      required: ['size'],
    };
    const app = libProject([{ implementation: 'm', schema }], {
      'm.ts': defined("context.tree.write('out', JSON.stringify(context.options));"),
    });
    expect((await app.run('lib', '--option', 'size=big')).stderr).toContain('"size"');
    expect((await app.run('lib', '--option', 'sise=1')).stderr).toContain('Did you mean "size"?');
    await app.report('lib', '--option', 'size=3');
    expect([app.read('out'), app.ledger()[0].options]).toEqual(['{"size":3,"tone":"dark"}', { size: 3, tone: 'dark' }]);
  });

  test('keeps the tree and the project in agreement', async () => {
    const body = `const { project, tree } = context;
      project.getSourceFileOrThrow('a.ts').addStatements('one();');
      tree.write('b.ts', tree.read('a.ts', 'utf8') + 'two();');
      tree.write('seen', project.getSourceFileOrThrow('b.ts').getFullText());
      tree.rename('old', 'new');`;
    const app = libProject([{ implementation: 'm' }], {
      'm.ts': defined(body),
      'a.ts': 'zero();\r\n',
      'old/c.txt': 'c',
    });
    await app.report('lib');
    expect(app.snapshot()).toMatchObject({
      'a.ts': 'zero();\r\none();\r\n',
      seen: 'zero();\r\none();\r\ntwo();',
      'new/c.txt': 'c',
    });
    expect(existsSync(app.path('old/c.txt'))).toBe(false);
  });

  test.each(['ts', 'mjs', 'js', 'cjs'])("gives a .%s module and its imports the tool's own ts-morph", (ending) => {
    const isCommon = ending === 'cjs';
    const app = libProject([{ implementation: 'm' }], {
      'package.json': { type: 'module', dependencies: { lib: '2' } },
      'node_modules/ts-morph/index.js': 'exports.SyntaxKind = { Identifier: -1 };',
      [`kind.${ending}`]: isCommon
        ? "exports.kind = require('ts-morph').SyntaxKind.Identifier;"
        : "import { SyntaxKind } from 'ts-morph'; export const kind = SyntaxKind.Identifier;",
      [`m.${ending}`]: `${isCommon ? "const { kind } = require('./kind.cjs'); module.exports =" : `import { kind } from './kind.${ending}'; export default`}
        (project) => { project.addSourceFileAtPath('a.ts').getFirstDescendantByKindOrThrow(kind).replaceWithText('newFn'); };`,
      'a.ts': IMP,
    });
    const { status, stderr } = spawnSync(process.execPath, [launcher, 'lib'], { cwd: app.root, encoding: 'utf8' });
    expect([status, app.read('a.ts')], stderr).toEqual([0, NEW]);
  });

  test('fails on a promise that a migration left rejected', () => {
    const app = libProject([{ implementation: 'm' }], {
      'm.ts': defined("context.tree.write('a', ''); void Promise.reject(new Error('no luck'));"),
    });
    const before = app.snapshot();
    const { status, stderr } = spawnSync(process.execPath, [launcher, 'lib'], { cwd: app.root, encoding: 'utf8' });
    expect([status, stderr.includes('m.ts:3: no luck'), app.snapshot()], stderr).toEqual([2, true, before]);
  });
});

describe('bad input is exit 2 with nothing written', () => {
  const fails = (name, make, args, message) =>
    test(name, async () => {
      const app = make();
      const before = app.snapshot();
      const { code, stdout, stderr } = await app.run(...args);
      expect({ code, stdout, files: app.snapshot() }).toEqual({ code: 2, stdout: '', files: before });
      expect(stderr).toContain(message);
      expect(stderr).not.toMatch(/\n\s+at /);
    });
  const withFiles = (files) => () => libProject([{ changes: [RENAME] }], { 'a.ts': IMP, ...files });
  const withSecond = (module) => () =>
    libProject([{ changes: [RENAME] }, { id: 'second', implementation: 'm' }], { 'a.ts': IMP, 'm.ts': module });
  const withEntry = (fields) =>
    withFiles({ 'updates.json': `{ "updates": [{ "package": "lib", "description": "d",\n${fields} }] }` });

  fails('no package.json', () => project(), ['lib'], 'There is no package.json');
  fails(
    'a broken package.json',
    withFiles({ 'package.json': '{\n"a" }' }),
    ['lib'],
    'package.json:2:5: not valid JSON',
  );
  fails(
    'a package.json over 10 MB',
    withFiles({ 'package.json': `{}${' '.repeat(11 << 20)}` }),
    ['lib'],
    'larger than 10 MB',
  );
  fails(
    'a misspelt config key',
    withFiles({ 'package.json': { depmigrate: { exclud: [] } } }),
    [],
    'Did you mean "exclude"?',
  );
  fails('an unknown package', withFiles({}), ['lbi'], 'Did you mean "lib"?');
  fails('an unknown id', withFiles({}), ['lib', '--only', 'change-1'], 'Did you mean "lib@2.0.0/change-1"?');
  fails('an unknown flag', withFiles({}), ['lib', '--dryrun'], '--dry-run');
  fails('--from with no package', withFiles({}), ['--from', '1'], 'Name exactly one');
  fails('--to that is no version', withFiles({}), ['lib', '--to', 'two'], 'that is not a version');
  fails(
    'a misspelt registry key',
    withEntry('"version": "2.0.0", "chnages": []'),
    ['lib'],
    'updates.json:2:21: unknown key "chnages". Did you mean "changes"?',
  );
  fails(
    'a bad version',
    withEntry('"version": "2", "changes": []'),
    ['lib'],
    'updates.json:2:1: "version" must be a full version',
  );
  fails(
    'a misspelt kind',
    withEntry('"version": "2.0.0", "changes": [{ "kind": "renameExprot" }]'),
    ['lib'],
    'Did you mean "renameExport"?',
  );
  fails(
    'an entry that runs nothing',
    withEntry('"version": "2.0.0"'),
    ['lib'],
    'exactly one of "implementation" and "changes"',
  );
  fails(
    'a missing module',
    withEntry('"version": "2.0.0", "implementation": "gone"'),
    ['lib'],
    'names "gone", which does not exist',
  );
  fails('a missing registry', withFiles({}), ['lib', '--registry', 'gone.json'], 'gone.json does not exist');
  fails('a broken ledger', withFiles({ 'depmigrate-ledger.jsonl': '\n{"v":1,' }), ['lib'], 'depmigrate-ledger.jsonl:2');
  fails(
    'a ledger of a newer format',
    withFiles({ 'depmigrate-ledger.jsonl': '{"v":2}' }),
    ['lib'],
    'Upgrade depmigrate',
  );
  fails(
    'a migration that throws',
    withSecond(defined("throw new Error('no luck');")),
    ['lib'],
    'The migration second failed in m.ts:3: no luck',
  );
  fails(
    'a migration that does not load',
    withSecond('export default ('),
    ['lib'],
    'The migration second failed in m.ts',
  );
  fails('a module with no migration', withSecond('export const a = 1;'), ['lib'], 'no function as its default export');
  fails(
    'a migration that emits a syntax error',
    withSecond(defined("context.tree.write('a.ts', 'let (');")),
    ['lib'],
    'second would write a syntax error: a.ts:1',
  );
  fails(
    'a path outside the root',
    withSecond(defined("context.tree.write('../a', '');")),
    ['lib'],
    '../a is outside the project',
  );
  fails('a path inside .git', withSecond(defined("context.tree.write('.git/config', '');")), ['lib'], 'is inside .git');
  fails(
    'two edits that clash',
    withSecond(
      defined(
        "const [name] = context.usages.imports(); context.edit.replace(name, '1'); context.edit.replace(name, '2');",
      ),
    ),
    ['lib'],
    'a.ts:1: two edits change the same code',
  );
  fails(
    'two changes that clash',
    () => libProject([{ changes: [RENAME, { ...RENAME, to: 'other' }] }], { 'a.ts': IMP }),
    ['lib'],
    'a.ts:1: two edits change the same code',
  );
});

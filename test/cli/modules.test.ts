import { spawnSync } from 'node:child_process';
import { loadCases } from 'depmigrate/testing';
import { describe, expect, test } from 'vitest';
import { launcher, libProject } from '../support/project.js';

const OLD = "import { oldFn } from 'lib';\noldFn();\n";
const plain = (body) => `import { Project, SyntaxKind } from 'ts-morph';
export default async function (project, sources) {\n${body}\n}`;
const each = (body) => plain(`for (const file of project.addSourceFilesAtPaths(sources)) { ${body} }`);
const defined = (body) => `import { defineMigration } from 'depmigrate';
export default defineMigration(({ tree, apply }) => {\n${body}\n});`;
const appWith = (module, files = { 'a.ts': OLD }) =>
  libProject([{ id: 'fix', implementation: 'fix.ts' }], { 'fix.ts': module, ...files });
const spawn = (app, ...args) =>
  spawnSync(process.execPath, [launcher, 'lib', ...args], { cwd: app.root, encoding: 'utf8' });
const RENAME = each(
  "for (const name of file.getDescendantsOfKind(SyntaxKind.Identifier)) if (name.getText() === 'oldFn') name.replaceWithText('newFn');",
);

describe('what a module may write', () => {
  test('its own project saves to the tree', async () => {
    const app = appWith(
      plain("const own = new Project(); own.addSourceFilesAtPaths(sources)[0].addStatements('z();'); own.saveSync();"),
    );
    const before = app.snapshot();
    await app.report('lib', '--dry-run');
    expect(app.snapshot()).toEqual(before);
    await app.report('lib');
    expect(app.read('a.ts')).toBe(`${OLD}z();\n`);
  });

  test('a rename leaves installed types alone', async () => {
    const types = 'export declare function oldFn(): void;\n';
    const app = appWith(each("file.getImportDeclaration('lib').getNamedImports()[0].getNameNode().rename('newFn');"), {
      'a.ts': OLD,
      'node_modules/lib/package.json': { name: 'lib', version: '2.0.0', types: 'i.d.ts' },
      'node_modules/lib/i.d.ts': types,
    });
    await app.report('lib');
    expect(['a.ts', 'node_modules/lib/i.d.ts'].map(app.read)).toEqual([OLD.replaceAll('old', 'new'), types]);
  });

  test.each(['node_modules/x/i.js', '.depmigrate/x'])('writing %s stops the run', async (path) => {
    expect(await appWith(defined(`tree.write('${path}', '');`)).run('lib')).toMatchObject({
      code: 2,
      stderr: `error: The migration fix would change ${path}, which is not the project's own.\nCorrect the migration, or leave it out with --skip fix.\n`,
    });
  });

  test('excluded and ignored files stay', async () => {
    const kept = { 'i.ts': `// depmigrate-ignore-file\n${OLD}`, 'x/c.css': 'a{}', 'x/d.ts': OLD };
    const body = "for (const path of ['a.ts', 'i.ts', 'x/c.css']) tree.write(path, 'b'); tree.delete('x/d.ts');";
    const app = appWith(defined(body), { 'a.ts': OLD, ...kept });
    await app.report('lib', '--exclude', 'x/**');
    expect(app.snapshot()).toMatchObject({ 'a.ts': 'b', ...kept });
  });
});

describe('a module in the process', () => {
  test('prints to standard error', () => {
    const { stdout, stderr } = spawn(appWith(plain("console.log('one'); process.stdout.write('two\\n');")), '--json');
    expect([JSON.parse(stdout).findings, stderr.split('\n', 2)]).toEqual([[], ['one', 'two']]);
  });

  test.each([
    ['process.exit(0);', 'failed: It called process.exit(0).'],
    ['await new Promise(() => {});', 'failed: It waits for a promise that never settles.'],
    [
      "setTimeout(() => { throw new Error('late'); }); await new Promise((done) => setTimeout(done, 50));",
      'failed in fix.ts:3: late',
    ],
  ])('exits with 2 after %s', (body, message) => {
    const app = appWith(plain(body));
    const before = app.snapshot();
    const { status, stderr } = spawn(app);
    expect([status, stderr.split('\n')[0], app.snapshot()]).toEqual([2, `error: The migration fix ${message}`, before]);
  });

  test('is told of an unknown kind', async () => {
    const { stderr } = await appWith(defined("apply([{ kind: 'renameExprt' }]);")).run('lib');
    expect(stderr.split('\n')[0]).toBe(
      'error: The migration fix failed: "renameExprt" is not a kind of change. Did you mean "renameExport"?',
    );
  });

  test("fails without ts-morph's dump", async () => {
    const { stderr } = await appWith(each("file.getStatements()[0].replaceWithText('function f() {');")).run('lib');
    expect(stderr).toMatch(/^error: The migration fix failed[^\n]*: a\.ts: Manipulation error[^\n]*\nCorrect[^\n]*\n$/);
  });

  test('is loaded once for all its cases', async () => {
    const module = `import { appendFileSync } from 'node:fs';\nappendFileSync(new URL('loads', import.meta.url), 'x');\n${plain('')}`;
    const app = appWith(module, { 'cases/fix/a.input.ts': OLD, 'cases/fix/b.input.ts': OLD });
    const cases = loadCases(app.path('updates.json'));
    for (const { run } of cases) await run();
    expect([cases.length, app.read('loads')]).toEqual([2, 'x']);
  });
});

describe('the plain form', () => {
  test('keeps a file whole when an ignored line cannot be left out', async () => {
    const ignore = '// depmigrate-ignore-next-line\n';
    const files = { 'a.ts': ignore + OLD, 'b.ts': `${OLD}${ignore}oldFn();\n`, 'c.ts': `${OLD}${ignore}x.oldFn();\n` };
    const app = appWith(RENAME, files);
    const { findings } = await app.report('lib');
    expect(findings.map(({ path, line }) => `${path}:${line}`)).toEqual(['a.ts:2', 'b.ts:4']);
    expect(app.snapshot()).toMatchObject({
      ...files,
      'c.ts': files['c.ts'].replace(OLD, OLD.replaceAll('old', 'new')),
    });
  });

  test.each([
    ['a.ts', "'use client';\n", OLD, "import z from 'z';\n"],
    ['a.ts', "/* Licence */\n'use client'\n", "import a from 'lib'\n", "import z from 'z'\n"],
    ['a.ts', '// Licence\n\n', 'import a from "lib";\n', 'import z from "z";\n'],
    ['a.js', '#!/usr/bin/env node\n', OLD, "import z from 'z';\n"],
    ['a.js', "#!/usr/bin/env node\r\n'use strict';\r\n", "import a from 'lib';\r\n", "import z from 'z';\r\n"],
    ['a.vue', '<script setup>\n', `${OLD}</script>\n`, "import z from 'z';\n"],
  ])('puts an import in %s below %j', async (path, top, rest, added) => {
    const app = appWith(each("file.insertImportDeclaration(0, { defaultImport: 'z', moduleSpecifier: 'z' });"), {
      [path]: top + rest,
    });
    await app.report('lib');
    expect(app.read(path)).toBe(top + added + rest);
  });

  test('keeps the shebang of a file that it moves', async () => {
    const app = appWith(each("file.move('b.js');"), { 'a.js': `#!/usr/bin/env node\n${OLD}` });
    await app.report('lib');
    expect(app.read('b.js')).toBe(`#!/usr/bin/env node\n${OLD}`);
  });
});

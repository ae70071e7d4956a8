import { expect, test } from 'vitest';
import { project } from '../support/project.js';

const manifest = { dependencies: { lib: '^2.0.0', depmigrate: '*' } };

test('scaffolds a migration whose case passes, and which migrates the project but not its own case', async () => {
  const app = project({ 'package.json': manifest, 'a.ts': "import { oldName } from 'lib';\noldName();\n" });
  const folder = 'tools/updates/lib/2.0.0-rename-sum';
  expect((await app.report('new', 'lib', '2', 'Rename sum')).files.map(({ path }) => path)).toEqual([
    `${folder}/cases/basic.findings.txt`,
    `${folder}/cases/basic.input.ts`,
    `${folder}/cases/basic.output.ts`,
    `${folder}/index.ts`,
    'tools/updates/updates.json',
  ]);
  expect(await app.run('test')).toMatchObject({ code: 0, stdout: 'lib@2.0.0/rename-sum\n  passed  basic\n' });
  expect((await app.report('lib')).files.map(({ path }) => path)).toEqual(['a.ts', 'depmigrate-ledger.jsonl']);
  expect(app.read('a.ts')).toBe("import { newName } from 'lib';\nnewName();\n");
});

test("adds to the project's registry in its layout", async () => {
  const first = '\t\t{ "package": "a", "version": "1.0.0", "description": "a", "changes": [] }';
  const app = project({
    'package.json': manifest,
    'updates.json': `{\r\n\t// Ours\r\n\t"updates": [\r\n${first}\r\n\t]\r\n}`,
  });
  await app.run('new', '@acme/lib', '2.1', 'x');
  expect(app.read('updates.json').split('\r\n')).toEqual([
    '{',
    '\t// Ours',
    '\t"updates": [',
    `${first},`,
    '\t\t{',
    '\t\t\t"id": "@acme/lib@2.1.0/x",',
    '\t\t\t"package": "@acme/lib",',
    '\t\t\t"version": "2.1.0",',
    '\t\t\t"description": "x",',
    '\t\t\t"implementation": "./tools/updates/@acme/lib/2.1.0-x",',
    '\t\t\t"repeatable": false',
    '\t\t}',
    '\t]',
    '}',
  ]);
});

test('in a package that ships a registry, adds to that one', async () => {
  const app = project({
    'package.json': { workspaces: ['packages/*'], ...manifest },
    'packages/lib/package.json': { name: 'lib', files: ['dist'], depmigrate: { updates: './updates.json' } },
  });
  const { files, warnings } = await app.report('new', 'lib', '3', 'x', '--cwd', 'packages/lib');
  expect(files.slice(-2).map(({ path }) => path)).toEqual([
    'packages/lib/migrations/lib/3.0.0-x/index.ts',
    'packages/lib/updates.json',
  ]);
  expect(warnings).toEqual([
    'Add "migrations" to the "files" of packages/lib/package.json, or it will not be published.',
  ]);
  expect((await app.run('test', '--cwd', 'packages/lib')).code).toBe(0);
  expect((await app.run('test')).code).toBe(0);
});

test.each([
  [['lib', '2', 'x'], 'has the entry lib@2.0.0/x already'],
  [['lib', 'next', 'y'], 'not a version'],
  [['../lib', '2', 'y'], 'not the name of a package'],
  [['lib', '2', '../y'], 'cannot name a migration'],
  [['lib', '2', 'y', '--registry', '../updates.json'], 'outside the project'],
])('refuses %j and writes nothing', async (args, message) => {
  const app = project({ 'package.json': manifest });
  await app.run('new', 'lib', '2', 'x');
  const before = app.snapshot();
  expect(await app.run('new', ...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(app.snapshot()).toEqual(before);
});

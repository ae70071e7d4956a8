import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launcher, libProject, project } from '../support/project.js';

test.each([
  ['jscodeshift', 'module.exports = (file) => file.source;', 'jscodeshift'],
  ['nx', "import { readJson } from '@nx/devkit';\nexport default (tree) => readJson(tree, 'a');", '@nx/devkit'],
])('the %s runner names its missing peer, and nothing is written', async (runner, module, peer) => {
  const app = libProject([{ id: 'm', implementation: 'm.js', runner }], { 'm.js': module, 'a.ts': '' });
  const before = app.snapshot();
  expect(await app.run('lib')).toMatchObject({
    code: 2,
    stderr: `error: The migration m failed: It needs ${peer}, which is not installed.\nAdd ${peer} to the project's devDependencies, and install.\n`,
  });
  expect(app.snapshot()).toEqual(before);
});

test('the nx runner keeps a function from the sources of other workspaces and from ignored lines', async () => {
  const app = libProject([{ implementation: 'm.js', runner: 'nx' }], {
    'm.js': `export default (tree) => {
      for (const path of ['/a.ts', 'old/a.ts']) tree.write(path, tree.read(path, 'utf-8').replaceAll('before', 'after'));
      return { nextSteps: ['Restart the server.'] };
    };`,
    'a.ts': 'before();\n// depmigrate-ignore-next-line\nbefore();\n',
    'old/package.json': { dependencies: { lib: '^1.0.0' } },
    'old/a.ts': 'before();\n',
  });
  const { findings } = await app.report('lib');
  expect([app.read('a.ts'), app.read('old/a.ts')]).toEqual([
    'after();\n// depmigrate-ignore-next-line\nbefore();\n',
    'before();\n',
  ]);
  expect(findings).toMatchObject([{ path: 'package.json', message: 'Restart the server.' }]);
});

test('the nx runner does not walk into links, nor delete a source of another workspace', async () => {
  const app = libProject([{ implementation: 'm.js', runner: 'nx' }], {
    'm.js': `export default (tree, { gone }) => {
      tree.write('walked.json', JSON.stringify(tree.children('src').filter((name) => tree.isFile('src/' + name))));
      if (gone) tree.delete(gone);
    };`,
    'src/a.ts': '',
    'old/package.json': { dependencies: { lib: '^1.0.0' } },
    'old/a.ts': '',
  });
  symlinkSync(project().root, app.path('src/outside'));
  symlinkSync('a.ts', app.path('src/again.ts'));
  expect((await app.run('lib', '--option', 'gone=old/a.ts')).stderr).toContain('It would move or delete old/a.ts');
  await app.run('lib');
  expect(app.read('walked.json')).toBe('["a.ts"]');
});

test.each([['lib'], ['generate', 'g']])('what the code of %s prints stays off standard output', (...args) => {
  const module = "console.log('loaded');\nexport default () => console.log('ran');";
  const app = libProject([{ implementation: 'm' }], { 'm.ts': module, 'tools/generators/g/index.ts': module });
  const { stdout, stderr } = spawnSync(process.execPath, [launcher, ...args, '--json'], {
    cwd: app.root,
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout).findings).toEqual([]);
  expect(stderr).toMatch(/^loaded\nran\n/);
});

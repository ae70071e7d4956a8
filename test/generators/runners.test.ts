import { expect, test } from 'vitest';
import { libProject } from '../support/project.js';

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

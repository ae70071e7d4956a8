import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createTestProject } from 'depmigrate/testing';
import { expect, onTestFinished, test } from 'vitest';
import { node } from '../../support/packages.js';
import { project, repositoryRoot } from '../../support/project.js';
import { installPacked, link } from './packed.js';

test.each([
  ['itself', '@acme/kit', []],
  ['another package', 'lib', ['--package', 'lib', '--release', '2']],
])('a plugin for %s passes its own tests, and migrates a project that installs it', async (_, covered, flags) => {
  const home = project({ 'package.json': {} });
  installPacked(home.root);
  link(home.root, join(repositoryRoot, 'node_modules'), ['vitest', 'typescript', 'ts-morph', '@types/node']);
  symlinkSync('../vitest/vitest.mjs', home.path('node_modules/.bin/vitest'));
  symlinkSync('../typescript/bin/tsc', home.path('node_modules/.bin/tsc'));
  node(home, 'node_modules/.bin/depmigrate', 'generate', 'plugin', '@acme/kit', ...flags);

  const script = (name) => {
    const env = { ...process.env, NO_COLOR: '1' };
    const { status, stdout, stderr } = spawnSync('npm', ['run', name], {
      cwd: home.path('kit'),
      env,
      encoding: 'utf8',
    });
    expect(status, stdout + stderr).toBe(0);
    return stdout + stderr;
  };
  script('typecheck');
  expect(script('test')).toMatch(/1 case: 1 passed[^]*Tests {2}4 passed|Tests {2}4 passed[^]*1 case: 1 passed/);

  const app = createTestProject({
    install: [home.path('kit')],
    files: {
      'package.json': {
        dependencies: { [covered]: covered === 'lib' ? '^2.0.0' : '^1.0.0' },
        depmigrate: { trust: ['@acme/kit'] },
      },
      'a.js': `const { oldConnect } = require("${covered}")\noldConnect(false)\n`,
    },
  });
  onTestFinished(app.remove);
  expect(app.run('--from', '0.1', covered)).toMatchObject({
    code: 0,
    stdout: 'update a.js\ncreate depmigrate-ledger.jsonl\n',
  });
  expect(app.read('a.js')).toBe(`const { oldConnect } = require("${covered}")\noldConnect({ secure: false })\n`);
  const [folder] = Object.keys(home.snapshot()).filter((path) => /^kit\/migrations.*index\.ts$/.test(path));
  const shipped = folder.replace('kit', 'node_modules/@acme/kit');
  expect([app.exists(shipped), app.exists(shipped.replace('index.ts', 'cases'))]).toEqual([true, false]);
});
